// An entity is mapped to a transfer object, in part escaped.
// guidelines: no-leak
import static support.Support.*;

import java.util.Objects;
import java.util.stream.Stream;

public class DtoMapper {
    static class Comment {
        private String author, text;
        String getAuthor() { return author; }
        void setAuthor(String author) { this.author = Objects.requireNonNull(author, "author"); }
        String getText() { return text; }
        void setText(String text) { this.text = Objects.requireNonNullElse(text, ""); }
    }

    record View(String author, String text) {
        static View of(Comment comment) { return new View(comment.getAuthor(), escape(comment.getText())); }
    }

    public static void main(String[] args) {
        Comment comment = new Comment();
        comment.setAuthor(source());
        comment.setText(source());
        for (View view : Stream.of(comment).map(View::of).toList()) {
            sink(view.author()); // violates: no-leak
            sink(view.text());
        }
    }
}
