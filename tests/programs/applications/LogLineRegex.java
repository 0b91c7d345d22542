// Groups and replacements of a shared regular expression.
// guidelines: no-leak
import static support.Support.*;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class LogLineRegex {
    static final Pattern USER = Pattern.compile("user=(\\S+)");

    static String user(String line) {
        Matcher matcher = USER.matcher(line);
        return matcher.find() ? matcher.group(1) : "nobody";
    }

    public static void main(String[] args) {
        sink(user("user=" + source())); // violates: no-leak
        sink(user("user=bob"));
        sink(USER.matcher("user=bob").replaceAll(source())); // violates: no-leak
    }
}
