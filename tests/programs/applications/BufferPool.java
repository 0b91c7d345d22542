// A pooled buffer keeps what its last user wrote.
// guidelines: no-leak
import static support.Support.*;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class BufferPool {
    static final Queue<StringBuilder> IDLE = new ConcurrentLinkedQueue<>();

    static StringBuilder borrow() {
        StringBuilder buffer = IDLE.poll();
        return buffer == null ? new StringBuilder() : buffer;
    }

    public static void main(String[] args) {
        StringBuilder first = borrow();
        first.append(source());
        IDLE.offer(first);
        sink(borrow().append("hello").toString()); // violates: no-leak
        sink(new StringBuilder().append("hello").toString());
    }
}
