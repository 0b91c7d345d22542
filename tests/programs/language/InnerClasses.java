// An inner object reads the private state of its own outer object.
// guidelines: no-leak
// release: 8, 17
import static support.Support.*;

public class InnerClasses {
    private String value;

    class Reader {
        private String read() { return value; }
    }

    public static void main(String[] args) {
        InnerClasses dirty = new InnerClasses();
        InnerClasses clean = new InnerClasses();
        dirty.value = source();
        clean.value = "plain";
        sink(dirty.new Reader().read()); // violates: no-leak
        sink(clean.new Reader().read());
    }
}
