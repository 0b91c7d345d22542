// Ways to release a lock, and ways to fail to.
// guidelines: lock-released
// not run: each public method is an entry
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public final class Locks {
    private static final ReadWriteLock GLOBAL = new ReentrantReadWriteLock();
    private final Lock lock = new ReentrantLock();
    private final ReadWriteLock halves = new ReentrantReadWriteLock();
    private final ReadWriteLock given;
    private Lock neverReassigned = new ReentrantLock();
    private volatile boolean isDone;
    private int count;

    public Locks(ReadWriteLock given) { this.given = given; }

    public void guarded(int[] values, List<String> names) {
        lock.lock();
        try {
            for (int value : values) count += value;
            for (String name : names) count += name.length();
            if (count < 0) throw new IllegalStateException();
        } finally {
            lock.unlock();
        }
    }

    public boolean tried() throws InterruptedException {
        if (!lock.tryLock() && !lock.tryLock(1, TimeUnit.SECONDS)) return false;
        try {
            return true;
        } finally {
            lock.unlock();
        }
    }

    public void remembersWhetherItLocked() {
        boolean isLocked = lock.tryLock();
        count++;
        if (isLocked) lock.unlock();
    }

    public void interruptibly() throws InterruptedException {
        lock.lockInterruptibly();
        try {
            count++;
        } finally {
            lock.unlock();
        }
    }

    public void reentrant(int[] values, List<String> names) {
        lock.lock();
        try {
            guarded(values, names);
        } finally {
            release();
        }
    }

    private void release() { lock.unlock(); }

    private static void releaseGlobal() { GLOBAL.writeLock().unlock(); }

    public void readAndWrite() {
        halves.readLock().lock();
        GLOBAL.writeLock().lock();
        given.writeLock().lock();
        neverReassigned.lock();
        count++;
        neverReassigned.unlock();
        given.writeLock().unlock();
        releaseGlobal();
        halves.readLock().unlock();
    }

    public void twoArguments(Lock a, Lock b) {
        a.lock();
        b.lock();
        b.unlock();
        a.unlock();
    }

    public void wrongHalf() {
        halves.readLock().lock(); // violates: lock-released
        halves.writeLock().unlock();
    }

    public void earlyReturn(boolean isSkipped) {
        lock.lock(); // violates: lock-released (unfinished)
        if (isSkipped) return;
        lock.unlock();
    }

    public void lockedTwice() {
        lock.lock(); // violates: lock-released
        lock.lock();
        lock.unlock();
    }

    public void resultIgnored() {
        if (lock.tryLock()) count++; // violates: lock-released
    }

    public void heldByAnEndlessLoop() {
        lock.lock(); // violates: lock-released (silent)
        try {
            while (!isDone) count++;
        } finally {
            lock.unlock();
        }
    }

    public void releasedInEveryRound() {
        while (!isDone) {
            lock.lock();
            count++;
            lock.unlock();
        }
    }
}
