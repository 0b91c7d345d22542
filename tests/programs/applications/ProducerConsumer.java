// Messages cross threads in a blocking queue.
// guidelines: no-leak
import static support.Support.*;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class ProducerConsumer {
    public static void main(String[] args) throws Exception {
        BlockingQueue<String> inbox = new LinkedBlockingQueue<>(), acks = new ArrayBlockingQueue<>(1);
        Thread producer = new Thread(() -> {
            inbox.add(source());
            acks.add("sent");
        });
        producer.start();
        sink(inbox.take()); // violates: no-leak
        sink(acks.take());
    }
}
