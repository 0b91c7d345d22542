// A flag that another thread sets is no constant.
// guidelines: no-leak
import static support.Support.*;

public class ThreadFlags {
    static volatile boolean isRaw;
    static class Options { volatile boolean isRaw; }

    public static void main(String[] args) throws Exception {
        Options options = new Options();
        Thread setter = new Thread(() -> {
            isRaw = true;
            options.isRaw = true;
        });
        isRaw = false;
        options.isRaw = false;
        setter.start();
        setter.join();
        if (isRaw) sink(source()); // violates: no-leak
        if (options.isRaw) sink(source()); // violates: no-leak
    }
}
