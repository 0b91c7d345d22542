// A chain of responsibility.
// guidelines: no-leak
import static support.Support.*;

public class SupportChain {
    abstract static class Desk {
        Desk next;
        Desk then(Desk next) { this.next = next; return this; }
        abstract void take(String ticket);
    }

    static class Front extends Desk {
        void take(String ticket) {
            sink(ticket); // violates: no-leak
            if (next != null) next.take(escape(ticket));
        }
    }

    static class Back extends Desk {
        void take(String ticket) { sink(ticket); }
    }

    public static void main(String[] args) {
        new Front().then(new Back()).take(source());
    }
}
