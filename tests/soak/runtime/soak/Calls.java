package soak;

import java.lang.StackWalker.StackFrame;
import java.util.*;

/** The calls of the program's methods, as `CALLER,CALLEE`. Library code in between is left out. */
public final class Calls {
    static final Set<String> MADE = new TreeSet<>();
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    /** Each method is made to start with this. */
    public static void entered() {
        var own = STACK.walk(frames -> frames.filter(f -> !f.getClassName().contains(".")).limit(2).toList());
        MADE.add((own.size() > 1 ? name(own.get(1)) : "") + "," + name(own.get(0)));
    }

    private static String name(StackFrame frame) {
        return frame.getClassName() + "#" + frame.getMethodName() + "/" + frame.getMethodType().parameterCount();
    }
}
