// Undoing a command brings old text back.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayDeque;
import java.util.Deque;

public class UndoStack {
    static class Editor {
        String text = "";
        final Deque<Runnable> history = new ArrayDeque<>();
        void replace(String next) {
            String before = text;
            history.push(() -> text = before);
            text = next;
        }
    }

    public static void main(String[] args) {
        Editor editor = new Editor();
        sink(editor.text);
        editor.replace(source());
        editor.replace("redacted");
        editor.history.pop().run();
        sink(editor.text); // violates: no-leak
    }
}
