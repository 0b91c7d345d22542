// A constructor that knows its object only by its class still sets the object's final fields.
// guidelines: checked-access
import static support.Support.*;

public class WeakenedConstructor {
    static class Base {
        final Object part = new Object();
    }

    static class Middle extends Base {}

    static class Leaf extends Middle {}

    public static void main(String[] args) {
        new Leaf();
        new Middle();
        new Middle();
        new Middle();
        new Middle();
        if (new Middle().part != null) {
            access(); // violates: checked-access
        }
    }
}
