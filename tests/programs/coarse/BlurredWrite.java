// A callee that is not told a field's number may still change it.
// guidelines: checked-access
import static support.Support.*;

public class BlurredWrite {
    int count;

    void change() {
        count = number() * number() + count;
    }

    static void changeFrom(int start) {
        BlurredWrite counter = new BlurredWrite();
        counter.count = start;
        counter.change();
        if (start == 3 && counter.count != 3) {
            access(); // violates: checked-access
        }
    }

    public static void main(String[] args) {
        changeFrom(1);
        changeFrom(2);
        changeFrom(3);
    }
}
