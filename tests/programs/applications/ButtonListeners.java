// Listeners of two widgets.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class ButtonListeners {
    interface Listener { void changed(String text); }

    static class TextField {
        private final List<Listener> listeners = new CopyOnWriteArrayList<>();
        void addListener(Listener listener) { listeners.add(listener); }
        void type(String text) {
            for (Listener listener : listeners) listener.changed(text);
        }
    }

    public static void main(String[] args) {
        TextField comment = new TextField(), title = new TextField();
        comment.addListener(text -> sink(text)); // violates: no-leak
        title.addListener(text -> sink(text));
        comment.type(source());
        title.type("Welcome");
    }
}
