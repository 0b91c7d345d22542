// A scan for a name finds that method only.
// guidelines: no-leak
import static support.Support.*;

import java.lang.reflect.Method;

public class ReflectionByScan {
    public static class Actions {
        public void show(String text) {
            sink(text); // violates: no-leak
        }
        public void hide(String text) { sink(text); } // false alarm: no-leak
    }

    public static void main(String[] args) throws Exception {
        for (Method method : Actions.class.getDeclaredMethods()) {
            if (method.getName().equals("show")) method.invoke(new Actions(), source());
        }
    }
}
