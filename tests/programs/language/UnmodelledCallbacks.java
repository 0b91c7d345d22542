// A library without a model may call back, more than once.
// guidelines: checked-access, no-leak
import static support.Support.*;

import vendor.Vendor;

public class UnmodelledCallbacks {
    public static void main(String[] args) {
        Vendor.twice(() -> {
            access(); // violates: checked-access
        });
        new Vendor.Job() {
            protected void work(String input) {
                sink(input); // violates: no-leak
            }
        }.start(source());
        auth();
        Vendor.twice(() -> access());
    }
}
