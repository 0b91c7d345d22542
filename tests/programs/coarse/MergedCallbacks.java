// A library without a model calls back each of more listeners than the analysis keeps apart.
// guidelines: checked-access
import static support.Support.*;

import vendor.Vendor;

public class MergedCallbacks {
    public static void main(String[] args) {
        Vendor.Bus bus = new Vendor.Bus();
        bus.subscribe(message -> {});
        bus.subscribe(message -> {});
        bus.subscribe(message -> {});
        bus.subscribe(message -> {});
        bus.subscribe(message -> {
            access(); // violates: checked-access
        });
        bus.publish("news");
    }
}
