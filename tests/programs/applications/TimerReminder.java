// A timer task leaves its result in an atomic reference.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;

public class TimerReminder {
    public static void main(String[] args) throws Exception {
        AtomicReference<String> latest = new AtomicReference<>("none");
        CountDownLatch done = new CountDownLatch(1);
        Timer timer = new Timer(true);
        auth();
        timer.schedule(new TimerTask() {
            public void run() {
                access(); // violates: checked-access
                latest.updateAndGet(old -> old + source());
                done.countDown();
            }
        }, 1);
        done.await();
        timer.cancel();
        sink(latest.get()); // violates: no-leak
    }
}
