// An object is written and read back, with a hook.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

public class SerialisedSession {
    static class Session implements Serializable {
        String user;
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            access(); // violates: checked-access
        }
    }

    public static void main(String[] args) throws Exception {
        Session session = new Session();
        session.user = source();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(session);
        }
        Session back = (Session) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        sink(back.user); // violates: no-leak
    }
}
