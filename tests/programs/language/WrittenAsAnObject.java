// A library may write into an argument that it declares only as an Object.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import vendor.Vendor;

public class WrittenAsAnObject {
    public static class Form {
        public String name = "";
    }

    static class Lines extends ArrayList<String> {}

    public static void main(String[] args) {
        StringBuilder page = new StringBuilder("<p>");
        Vendor.renderInto(page, source());
        sink(page.toString()); // violates: no-leak

        Form form = new Form();
        Vendor.bind(form, source());
        sink(form.name); // violates: no-leak

        List<String> lines = new Lines();
        Collections.addAll(lines, source());
        sink(lines.get(0)); // violates: no-leak
    }
}
