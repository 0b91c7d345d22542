// A command line is read with a tokenizer and a scanner.
// guidelines: no-leak
import static support.Support.*;

import java.util.Scanner;
import java.util.StringTokenizer;

public class CommandTokens {
    public static void main(String[] args) {
        StringTokenizer tokens = new StringTokenizer("get " + source());
        tokens.nextToken();
        sink(tokens.nextToken()); // violates: no-leak
        try (Scanner scanner = new Scanner(source())) {
            sink(scanner.hasNext());
            sink(scanner.nextLine()); // violates: no-leak
        }
        sink(new Scanner("quit").next());
    }
}
