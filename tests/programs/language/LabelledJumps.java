// A labelled jump skips a close, but not a finally block.
// guidelines: closed
import static support.Support.*;

public class LabelledJumps {
    public static void main(String[] args) {
        outer:
        for (int i = 0; i < 2; i++) {
            open();
            try {
                for (int j = 0; j < 2; j++) {
                    if (choose()) continue outer;
                }
            } finally {
                close();
            }
        }
        block: {
            open(); // violates: closed
            if (choose()) break block;
            close();
        }
    }
}
