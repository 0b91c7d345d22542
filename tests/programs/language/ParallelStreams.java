// A parallel stream's steps may run on other threads, which have not logged in.
// guidelines: checked-access
import static support.Support.*;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

public class ParallelStreams {
    public static void main(String[] args) throws Exception {
        CountDownLatch both = new CountDownLatch(2);
        auth();
        Stream.of(1, 2).parallel().forEach(n -> {
            both.countDown();
            try {
                both.await(10, TimeUnit.SECONDS);
            } catch (InterruptedException interrupted) {
                return;
            }
            access(); // violates: checked-access
        });
    }
}
