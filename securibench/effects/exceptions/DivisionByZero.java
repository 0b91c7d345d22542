package effects.exceptions;

import static effects.Events.a;
import static effects.Events.b;
import static effects.Events.c;

/** The JVM raises the exception. */
final class DivisionByZero {
    // all returns: a (b | c)
    static int run(int divisor) {
        try {
            a();
            int quotient = 100 / divisor;
            b();
            return quotient;
        } catch (ArithmeticException e) {
            c();
            return 0;
        }
    }
}
