// Work runs between a begin and an end.
// guidelines: closed
import static support.Support.*;

import java.io.IOException;
import java.util.concurrent.Callable;

public class TransactionTemplate {
    static <T> T safely(Callable<T> work) throws Exception {
        open();
        try {
            return work.call();
        } finally {
            close();
        }
    }

    static <T> T hastily(Callable<T> work) throws Exception {
        open(); // violates: closed
        T result = work.call();
        close();
        return result;
    }

    public static void main(String[] args) throws Exception {
        Callable<String> work = () -> {
            if (choose()) throw new IOException("conflict");
            return "done";
        };
        safely(work);
        hastily(work);
    }
}
