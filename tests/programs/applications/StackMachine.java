// An interpreter with an operand stack.
// guidelines: no-leak
import static support.Support.*;

import java.util.Stack;

public class StackMachine {
    enum Op { READ, CONSTANT, JOIN }

    static String run(Op... program) {
        Stack<String> stack = new Stack<>();
        for (Op op : program) {
            switch (op) {
                case READ -> stack.push(source());
                case CONSTANT -> stack.push("c");
                case JOIN -> stack.push(stack.pop() + stack.pop());
            }
        }
        return stack.peek();
    }

    public static void main(String[] args) {
        sink(run(Op.READ, Op.CONSTANT, Op.JOIN)); // violates: no-leak
        sink(run(Op.CONSTANT, Op.CONSTANT, Op.JOIN));
    }
}
