// Neither a bridge nor a call to super fires an event again.
// guidelines: saved-once
// not run: the event is a method of the program, which is not recorded
import static support.Support.*;

public class BridgesFireOnce {
    static class Store<T> {
        Object save(T item) { return item; }
    }

    static class TextStore extends Store<String> {
        @Override
        String save(String item) {
            super.save(item);
            return item;
        }
    }

    public static void main(String[] args) {
        Store<String> store = new TextStore();
        store.save("first");
        if (choose()) {
            new TextStore().save("second"); // violates: saved-once
        }
    }
}
