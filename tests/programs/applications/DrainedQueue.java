// A queue is drained into a list, and a list into an array.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class DrainedQueue {
    public static void main(String[] args) {
        BlockingQueue<String> queue = new LinkedBlockingQueue<>(List.of(source()));
        List<String> batch = new ArrayList<>();
        queue.drainTo(batch);
        String[] slots = new String[1];
        batch.toArray(slots);
        sink(slots[0]); // violates: no-leak
        sink(Collections.list(Collections.enumeration(batch))); // violates: no-leak
        sink(Collections.max(batch)); // violates: no-leak
        sink(queue.size());
    }
}
