// An exception that is no longer told apart keeps what its constructor gave it.
// guidelines: no-leak
import static support.Support.*;

public class MergedException {
    static class Refusal extends Exception {
        final StringBuilder reason;

        Refusal(StringBuilder reason) {
            this.reason = reason;
        }
    }

    static void refuse(StringBuilder reason) throws Refusal {
        throw new Refusal(reason);
    }

    public static void main(String[] args) {
        try {
            refuse(new StringBuilder(source()));
        } catch (Refusal refusal) {
            sink(refusal.reason.toString()); // violates: no-leak
        }
    }
}
