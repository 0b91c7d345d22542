// Fields are kept apart by name and by object, and aliases are not.
// guidelines: no-leak
import static support.Support.*;

public class FieldsPerObject {
    static class Cell { String left = "", right = ""; }

    public static void main(String[] args) {
        Cell a = new Cell(), b = new Cell(), c = new Cell();
        (choose() ? a : b).left = source();
        sink(a.left); // violates: no-leak
        sink(b.left); // violates: no-leak
        sink(a.right);
        sink(c.left);
    }
}
