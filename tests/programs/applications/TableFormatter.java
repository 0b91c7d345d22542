// A formatter writes into the builder that it was given.
// guidelines: no-leak
import static support.Support.*;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Formatter;

public class TableFormatter {
    public static void main(String[] args) {
        StringBuilder row = new StringBuilder(), header = new StringBuilder();
        new Formatter(row).format("%10s", source());
        new Formatter(header).format("%10s", "name");
        sink(row.toString()); // violates: no-leak
        sink(header.toString());
        StringWriter writer = new StringWriter();
        StringBuffer live = writer.getBuffer();
        new PrintWriter(writer).append("a").printf("%s", source());
        sink(live.toString()); // violates: no-leak
    }
}
