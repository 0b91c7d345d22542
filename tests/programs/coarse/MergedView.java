// A write through a view that is no longer told apart still reaches the array behind it.
// guidelines: no-leak
import static support.Support.*;

import java.util.Arrays;

public class MergedView {
    public static void main(String[] args) {
        String[] texts = {"plain", "plain"};
        Arrays.asList(texts).set(0, source());
        sink(texts[0]); // violates: no-leak
    }
}
