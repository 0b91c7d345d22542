// A lock is held across each loop, so the loop must be proved to end.
// guidelines: lock-released
// not run: each public method is an entry
import java.util.*;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;

public final class Loops {
    private int total;
    private final Map<String, Integer> sizes = new HashMap<>();

    public void counted(Lock lock, int n, long big, int[] values, String text, List<String> names) {
        lock.lock();
        for (int i = 0; i < n; i++) total++;
        for (int i = n; i > 0; i--) total++;
        for (int i = n; i >= 0; i -= 3) total++;
        for (int i = 0; i <= 1000; i += 7) total++;
        for (int i = 0; i != n; i++) total++;
        for (int i = 0; i <= values.length - 1; i++) total++;
        for (int i = 0; i < names.size(); i++) if (names.get(i).isEmpty()) continue;
        for (int i = 0; i < text.length(); i++) for (int k = i; k < n; k++) total++;
        for (long i = 0; i < big; i++) total++;
        int left = n;
        while (left-- > 0) total++;
        do total++; while (++left < n);
        lock.unlock();
    }

    public void forEach(Lock lock, int[] values, Set<String> names, Map<String, String> map, Queue<String> queue) {
        lock.lock();
        for (int value : values) total += value;
        for (String name : names) sizes.put(name, 1);
        for (Map.Entry<String, String> entry : map.entrySet()) total++;
        for (Iterator<String> each = names.iterator(); each.hasNext(); ) if (each.next() == null) each.remove();
        for (String each : queue) total++;
        lock.unlock();
    }

    public void upToAndIncluding(Lock lock, int n) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i <= n; i++) total++;
        lock.unlock();
    }

    public void stepsOverTheBound(Lock lock, int n) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i < n; i += 2) total++;
        lock.unlock();
    }

    public void missesTheBound(Lock lock, int n) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i != n; i += 2) total++;
        lock.unlock();
    }

    public void chasesTheBound(Lock lock, int n) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i != n; i++) n++;
        lock.unlock();
    }

    public void narrowCounter(Lock lock) {
        lock.lock(); // violates: lock-released (silent)
        for (byte i = 0; i < 200; i++) total++;
        lock.unlock();
    }

    public void intAgainstLong(Lock lock, long n) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i < n; i++) total++;
        lock.unlock();
    }

    public void floatCounter(Lock lock, float n) {
        lock.lock(); // violates: lock-released (silent)
        for (float i = 0; i < n; i++) total++;
        lock.unlock();
    }

    public void resetsItsCounter(Lock lock, int n) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i < n; i++) if (total == i) i = 0;
        lock.unlock();
    }

    public void retriesOnFailure(Lock lock, String[] texts) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i < texts.length; ) {
            try {
                total += Integer.parseInt(texts[i]);
                i++;
            } catch (NumberFormatException again) {
            }
        }
        lock.unlock();
    }

    public void innerLoopMayNotEnd(Lock lock, int n) {
        lock.lock(); // violates: lock-released (silent)
        for (int i = 0; i < n; i++) while (total != i) total *= 2;
        lock.unlock();
    }

    private static void requeue(Queue<String> queue, String work) { queue.add(work); }

    public void refillsItsQueue(Lock lock) {
        Queue<String> queue = new ConcurrentLinkedQueue<>(List.of("a", "b"));
        lock.lock(); // violates: lock-released (silent)
        for (String each : queue) requeue(queue, each);
        lock.unlock();
    }

    public void anyIterable(Lock lock, Iterable<String> names) {
        lock.lock(); // violates: lock-released (silent)
        for (String name : names) total++;
        lock.unlock();
    }

    public void rewinds(Lock lock, List<String> names) {
        lock.lock(); // violates: lock-released (silent)
        for (ListIterator<String> each = names.listIterator(); each.hasNext(); ) {
            if (each.next().isEmpty()) each.previous();
        }
        lock.unlock();
    }
}
