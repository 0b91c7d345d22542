// Two visitors of one syntax tree.
// guidelines: no-leak
import static support.Support.*;

public class ExpressionVisitor {
    interface Visitor<R> { R literal(String text); R plus(Node left, Node right); }
    interface Node { <R> R accept(Visitor<R> visitor); }

    record Literal(String text) implements Node {
        public <R> R accept(Visitor<R> visitor) { return visitor.literal(text); }
    }

    record Plus(Node left, Node right) implements Node {
        public <R> R accept(Visitor<R> visitor) { return visitor.plus(left, right); }
    }

    static class Printer implements Visitor<String> {
        public String literal(String text) { return text; }
        public String plus(Node left, Node right) { return left.accept(this) + "+" + right.accept(this); }
    }

    static class Counter implements Visitor<Integer> {
        public Integer literal(String text) { return 1; }
        public Integer plus(Node left, Node right) { return left.accept(this) + right.accept(this); }
    }

    public static void main(String[] args) {
        Node tree = new Plus(new Literal("1"), new Plus(new Literal(source()), new Literal("2")));
        sink(tree.accept(new Printer())); // violates: no-leak
        sink(tree.accept(new Counter()));
    }
}
