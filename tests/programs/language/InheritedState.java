// Objects of the application's classes keep data in what they inherit from a library's.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;

public class InheritedState {
    static class Refusal extends RuntimeException {
        Refusal(String reason) {
            super(reason);
        }
    }

    static class Names extends ArrayList<String> {}

    static void refuse() {
        throw new Refusal(source());
    }

    static Names read() {
        Names names = new Names();
        names.add(source());
        return names;
    }

    static void show(Names names) {
        sink(names.get(0)); // violates: no-leak
    }

    public static void main(String[] args) {
        try {
            refuse();
        } catch (Refusal refusal) {
            sink(refusal.getMessage()); // violates: no-leak
        }
        show(read());
    }
}
