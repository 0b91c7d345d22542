// A library without a model may fill an empty collection.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;
import vendor.Vendor;

public class UnmodelledGrowth {
    public static void main(String[] args) {
        List<String> names = new ArrayList<>();
        Vendor.addDefaults(names);
        for (String name : names) access(); // violates: checked-access
        if (!names.isEmpty()) sink(source()); // violates: no-leak
    }
}
