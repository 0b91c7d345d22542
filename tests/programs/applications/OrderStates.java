// A state machine made of enum constants.
// guidelines: checked-access
import static support.Support.*;

public class OrderStates {
    enum State {
        NEW { State next() { auth(); return PAID; } },
        PAID { State next() { access(); return DONE; } },
        DONE { State next() { return this; } },
        GIFT {
            State next() {
                access(); // violates: checked-access
                return DONE;
            }
        };
        abstract State next();
    }

    public static void main(String[] args) {
        State state = choose() ? State.NEW : State.GIFT;
        while (state != State.DONE) state = state.next();
    }
}
