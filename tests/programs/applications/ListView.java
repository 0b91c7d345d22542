// A list that inherits nearly everything from AbstractList.
// guidelines: no-leak
import static support.Support.*;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

public class ListView {
    static List<String> repeated(String value) {
        return new AbstractList<>() {
            public String get(int index) { return value; }
            public int size() { return 2; }
        };
    }

    public static void main(String[] args) {
        for (String each : repeated(source())) sink(each); // violates: no-leak
        sink(new ArrayList<>(repeated(source())).get(0)); // violates: no-leak
        sink(String.join(",", repeated(source()))); // violates: no-leak
        sink(repeated("plain").get(0));
    }
}
