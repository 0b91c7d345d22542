// A field is read before its initialiser ends: through a subclass, a hook, or another class.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

public class InitialiserSeenHalfway {
    static final List<Runnable> HOOKS = new ArrayList<>();

    static class Base {
        static String text = source();
        static {
            sink(Heir.text); // violates: no-leak
            text = "done";
        }
    }

    static class Heir extends Base {}

    static class Hooked {
        static String text = source();
        static { HOOKS.get(0).run(); text = "done"; }
    }

    static class Loading {
        static String text = source();
        static {
            try {
                Class.forName("InitialiserSeenHalfway$Loaded");
            } catch (ClassNotFoundException absent) {}
            text = "done";
        }
    }

    static class Loaded { static { sink(Loading.text); } } // violates: no-leak

    static class Listing {
        static String text = source();
        static { EnumSet.noneOf(Listed.class); text = "done"; }
    }

    enum Listed { A; static { sink(Listing.text); } } // violates: no-leak

    public static void main(String[] args) {
        HOOKS.add(() -> sink(Hooked.text)); // violates: no-leak
        new Base();
        new Hooked();
        new Loading();
        new Listing();
    }
}
