// An early return inside a lock skips the close.
// guidelines: closed
import static support.Support.*;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockedAccount {
    private final Lock lock = new ReentrantLock();

    void deposit() {
        lock.lock();
        open();
        try {
            if (choose()) return;
        } finally {
            close();
            lock.unlock();
        }
    }

    void withdraw() {
        open(); // violates: closed
        if (!lock.tryLock() || choose()) return;
        close();
        lock.unlock();
    }

    public static void main(String[] args) {
        LockedAccount account = new LockedAccount();
        account.deposit();
        account.withdraw();
    }
}
