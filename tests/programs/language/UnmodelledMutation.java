// A library without a model passes taint into its mutable operands.
// guidelines: no-leak
import static support.Support.*;

import vendor.Vendor;

public class UnmodelledMutation {
    public static void main(String[] args) {
        StringBuilder out = new StringBuilder();
        Vendor.appendTo(out, source());
        sink(out.toString()); // violates: no-leak
        String[] slots = {"plain"};
        Vendor.fill(slots, source());
        sink(slots[0]); // violates: no-leak
        String fixed = "plain";
        sink(Vendor.quote(source())); // violates: no-leak
        sink(fixed);
    }
}
