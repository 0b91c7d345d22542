// A scheduled task does not share its scheduler's login.
// guidelines: checked-access
import static support.Support.*;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class ScheduledRefresh {
    public static void main(String[] args) throws Exception {
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        auth();
        scheduler.schedule(() -> access(), 1, TimeUnit.MILLISECONDS).get(); // violates: checked-access
        scheduler.shutdown();
        access();
    }
}
