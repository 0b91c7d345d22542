// Context travels in a thread's name and in an inheritable variable.
// guidelines: no-leak
import static support.Support.*;

public class ThreadNames {
    static final InheritableThreadLocal<String> TENANT = new InheritableThreadLocal<>();

    public static void main(String[] args) throws Exception {
        TENANT.set(source());
        Thread worker = new Thread(() -> {
            sink(TENANT.get()); // violates: no-leak
            sink(Thread.currentThread().getName()); // violates: no-leak
        }, source());
        worker.start();
        worker.join();
    }
}
