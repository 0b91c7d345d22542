// A lock that is taken through helpers, and methods that only have the names of a Lock's.
// guidelines: lock-released, jdbc-closed
// entries: LockHelpers#*
// not run: each public method is an entry
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockHelpers {
    static class Session {
        private final ReentrantLock lock = new ReentrantLock();

        void enter() {
            lock.lock();
        }

        void leave() {
            lock.unlock();
        }

        Lock guard() {
            return lock;
        }
    }

    static class Door {
        Object lock;

        void lock() {
            lock = "another class assigns a field of the same name";
        }

        java.sql.Connection getConnection() {
            return null;
        }
    }

    public static void throughHelpers(Session session) {
        session.enter();
        session.leave();
    }

    public static void throughAccessor(Session session) {
        session.guard().lock();
        session.guard().unlock();
    }

    public static void forgotten(Session session) {
        session.guard().lock(); // violates: lock-released
    }

    public static void namesakes(Door door, FileChannel channel) throws IOException {
        door.lock();
        door.getConnection();
        channel.tryLock();
    }
}
