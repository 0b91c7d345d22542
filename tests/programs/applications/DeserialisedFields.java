// A final field holds what no constructor stored, and reading an object ends.
// guidelines: checked-access, no-leak, closed
import static support.Support.*;

import java.io.*;

public class DeserialisedFields {
    static class Ticket implements Serializable {
        final transient String mark;
        Ticket() {
            mark = "made";
        }
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
        }
    }

    static class Placeholder implements Serializable {
        Object readResolve() {
            return source();
        }
    }

    static Object copy(Object original) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(original);
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    public static void main(String[] args) throws Exception {
        open();
        try {
            if (((Ticket) copy(new Ticket())).mark == null) access(); // violates: checked-access
            sink(copy(new Placeholder())); // violates: no-leak
        } finally {
            close();
        }
    }
}
