// A state machine made of objects.
// guidelines: checked-access
import static support.Support.*;

public class SessionStates {
    interface State { State handle(boolean isLogin); }

    static class Anonymous implements State {
        public State handle(boolean isLogin) { return isLogin && verify() ? new Member() : this; }
    }

    static class Member implements State {
        public State handle(boolean isLogin) { access(); return this; }
    }

    public static void main(String[] args) {
        State state = new Anonymous();
        for (int i = 0; i < 2; i++) state = state.handle(choose());
        access(); // violates: checked-access
    }
}
