package callers;

public class FromJava {
    public static void fromJava() {
        shelf.Store.wipe(true);
    }
}
