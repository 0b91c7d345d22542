// A library without a model may keep what it is given.
// guidelines: no-leak
import static support.Support.*;

import vendor.Vendor;

public class UnmodelledRetention {
    public static void main(String[] args) {
        Vendor.Bus bus = new Vendor.Bus();
        bus.subscribe(message -> {
            sink(message); // violates: no-leak
        });
        bus.publish(source());
        Vendor.remember(source());
        sink(Vendor.recall()); // violates: no-leak
        sink("plain");
    }
}
