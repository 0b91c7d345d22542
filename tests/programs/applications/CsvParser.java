// A parser that goes character by character.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.List;

public class CsvParser {
    static List<String> parse(String line) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        for (char c : line.toCharArray()) {
            if (c == ',') {
                fields.add(field.toString());
                field.setLength(0);
            } else {
                field.append(c);
            }
        }
        fields.add(field.toString());
        return fields;
    }

    public static void main(String[] args) {
        sink(parse("a," + source()).get(1)); // violates: no-leak
        sink(parse("a,b").get(1));
    }
}
