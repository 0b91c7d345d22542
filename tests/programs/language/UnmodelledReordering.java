// A library without a model may move the elements of what it is given.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vendor.Vendor;

public class UnmodelledReordering {
    public static void main(String[] args) {
        String[] slots = {source(), "plain"};
        Vendor.swap(slots);
        sink(slots[1]); // violates: no-leak
        List<String> list = new ArrayList<>();
        list.add(source());
        list.add("plain");
        Vendor.rotate(list);
        sink(list.get(1)); // violates: no-leak
        Map<String, String> map = new HashMap<>();
        map.put("Key", source());
        Vendor.lowerKeys(map);
        sink(map.get("key")); // violates: no-leak
    }
}
