// A value passes through a call, a field and a return on its way to the sink.
// guidelines: no-leak
import static support.Support.*;

public class TaintRoute {
    static class Note { String text; }

    static void write(Note note, String text) {
        note.text = text;
    }

    static String read(Note note) { return note.text; }

    public static void main(String[] args) {
        String input = source(); // step 1
        Note note = new Note();
        write(note, input); // step 2
        sink(read(note)); // step 3 // violates: no-leak
    }
}
