// An object remembers whether it has to close.
// guidelines: closed
import static support.Support.*;

public class ConnectionFlag {
    static class Connection {
        private boolean isOpen;
        void connect() { open(); isOpen = true; }
        void disconnect() {
            if (isOpen) close();
            isOpen = false;
        }
    }

    public static void main(String[] args) {
        Connection connection = new Connection();
        if (choose()) connection.connect();
        connection.disconnect();
        open(); // violates: closed
        connection.disconnect();
    }
}
