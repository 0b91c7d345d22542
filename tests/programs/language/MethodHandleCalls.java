// A method handle calls the method that it names.
// guidelines: no-leak
import static support.Support.*;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

public class MethodHandleCalls {
    static void show(String text) {
        sink(text); // violates: no-leak
    }

    public static void main(String[] args) throws Throwable {
        MethodType type = MethodType.methodType(void.class, String.class);
        MethodHandle handle = MethodHandles.lookup().findStatic(MethodHandleCalls.class, "show", type);
        handle.invokeExact(source());
    }
}
