// Fields written through an updater and a variable handle.
// guidelines: no-leak
import static support.Support.*;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

public class FieldHandles {
    volatile String first = "plain";
    volatile String second = "plain";

    public static void main(String[] args) throws Exception {
        FieldHandles one = new FieldHandles(), two = new FieldHandles();
        AtomicReferenceFieldUpdater.newUpdater(FieldHandles.class, String.class, "first").set(one, source());
        sink(one.first); // violates: no-leak
        VarHandle handle = MethodHandles.lookup().findVarHandle(FieldHandles.class, "second", String.class);
        handle.set(two, source());
        sink(two.second); // violates: no-leak
    }
}
