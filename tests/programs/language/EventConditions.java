// Events that depend on a result or on the operands.
// guidelines: checked-access, strong-cipher
import static support.Support.*;

public class EventConditions {
    static void encryptWith(String algorithm) {
        encrypt(algorithm, false);
    }

    public static void main(String[] args) {
        if (verify()) {
            access();
        } else {
            access(); // violates: checked-access
        }
        encryptWith("AES");
        encrypt("DES/CBC", true);
        encrypt("DESede", false); // violates: strong-cipher
        encrypt(choose() ? "AES" : "DES", choose()); // violates: strong-cipher
    }
}
