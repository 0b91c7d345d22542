// Another thread may write between a write and a read.
// guidelines: no-leak
import static support.Support.*;

public class ThreadSharing {
    static class Cell { volatile String value; }

    public static void main(String[] args) throws Exception {
        Cell shared = new Cell();
        Cell own = new Cell();
        Thread writer = new Thread(() -> {
            while (shared.value == null) Thread.onSpinWait();
            shared.value = source();
        });
        writer.start();
        shared.value = "plain";
        own.value = "plain";
        writer.join();
        sink(shared.value); // violates: no-leak
        sink(own.value);
    }
}
