// A singleton in a holder class.
// guidelines: no-leak
import static support.Support.*;

public class HolderSingleton {
    private String motto = "";
    private final String version = "1";
    private static class Holder { static final HolderSingleton INSTANCE = new HolderSingleton(); }
    static HolderSingleton get() { return Holder.INSTANCE; }

    public static void main(String[] args) {
        get().motto = source();
        sink(get().motto); // violates: no-leak
        sink(get().version);
    }
}
