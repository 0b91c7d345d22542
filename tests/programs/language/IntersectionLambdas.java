// Serializable lambdas, markers and bridged functional interfaces.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.io.Serializable;

public class IntersectionLambdas {
    interface Marker {}
    interface Pipe<T> { T pass(T value); }
    interface TextPipe extends Pipe<String> { String pass(String value); }

    public static void main(String[] args) {
        Object task = (Runnable & Serializable & Marker) () -> {
            access(); // violates: checked-access
        };
        if (task instanceof Marker && task instanceof Serializable) ((Runnable) task).run();
        Pipe<String> pipe = (TextPipe) text -> text;
        sink(pipe.pass(source())); // violates: no-leak
        sink(pipe.pass("plain"));
    }
}
