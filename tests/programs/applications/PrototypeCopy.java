// A shallow clone shares its list.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class PrototypeCopy {
    static class Document implements Cloneable {
        String title = "draft";
        List<String> notes = new ArrayList<>();
        public Document clone() throws CloneNotSupportedException { return (Document) super.clone(); }
    }

    public static void main(String[] args) throws Exception {
        Document original = new Document();
        Document copy = original.clone();
        copy.title = source();
        copy.notes.add(source());
        sink(original.title);
        sink(original.notes); // violates: no-leak
    }
}
