// A store whose reducer makes each new state.
// guidelines: no-leak
import static support.Support.*;

import java.util.function.BiFunction;

public class ReduxStore {
    record State(String draft, String theme) {}
    record Typed(String text) {}

    static class Store<S> {
        S state;
        BiFunction<S, Object, S> reducer;
        void dispatch(Object action) { state = reducer.apply(state, action); }
    }

    public static void main(String[] args) {
        Store<State> store = new Store<>();
        store.state = new State("", "dark");
        store.reducer = (state, action) -> action instanceof Typed t ? new State(t.text(), state.theme()) : state;
        store.dispatch(new Typed(source()));
        sink(store.state.draft()); // violates: no-leak
        sink(store.state.theme());
    }
}
