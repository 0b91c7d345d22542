// A thread has a trace of its own.
// guidelines: checked-access, closed
import static support.Support.*;

public class ThreadTraces {
    static class Worker extends Thread {
        public void run() {
            access(); // violates: checked-access
            close();
        }
    }

    public static void main(String[] args) throws Exception {
        auth();
        open(); // violates: closed
        Thread worker = new Worker();
        worker.start();
        worker.join();
        new Thread(() -> access()).run();
        Thread careful = new Thread(() -> { auth(); access(); });
        careful.start();
        careful.join();
    }
}
