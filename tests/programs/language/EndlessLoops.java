// A counted loop ends, and a loop on input may not.
// guidelines: closed
import static support.Support.*;

public class EndlessLoops {
    public static void main(String[] args) {
        open();
        for (int i = 0; i < 10; i++) auth();
        for (String arg : args) auth();
        close();
        open(); // violates: closed (silent)
        while (choose()) auth();
        close();
    }
}
