// Each kind of code that object streams run.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.io.*;
import java.util.HashSet;
import java.util.List;

public class SerialisationHooks {
    static boolean isReading;

    static class Base {
        Base() {
            if (isReading) access(); // violates: checked-access
        }
    }

    static class Derived extends Base implements Serializable {
        String secret;
        private void writeObject(ObjectOutputStream out) throws IOException {
            sink(secret); // violates: no-leak
            out.defaultWriteObject();
        }
    }

    public static class External implements Externalizable {
        public External() {
            if (isReading) access(); // violates: checked-access
        }
        public void writeExternal(ObjectOutput out) throws IOException {
            access(); // violates: checked-access
        }
        public void readExternal(ObjectInput in) {
            access(); // violates: checked-access
        }
    }

    static class Original implements Serializable {
        Object writeReplace() {
            access(); // violates: checked-access
            return new Stand();
        }
    }

    static class Stand implements Serializable {
        private Object readResolve() {
            access(); // violates: checked-access
            return "resolved";
        }
    }

    record Point(int x) implements Serializable {
        Point {
            if (isReading) access(); // violates: checked-access
        }
    }

    static class Key implements Serializable {
        @Override public int hashCode() {
            if (isReading) access(); // violates: checked-access
            return 1;
        }
    }

    static class NeverSerialised {
        private void readObject(ObjectInputStream in) {
            access();
        }
    }

    public static void main(String[] args) throws Exception {
        isReading = false;
        Derived derived = new Derived();
        derived.secret = source();
        Object keys = new HashSet<>(List.of(new Key()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(List.of(derived, new External(), new Original(), new Point(1), keys));
        }
        isReading = true;
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
