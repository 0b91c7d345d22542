// Removals shift what is left.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

public class InboxCleanup {
    static List<String> inbox() {
        List<String> mails = new ArrayList<>();
        mails.add("spam");
        mails.add(source());
        return mails;
    }

    public static void main(String[] args) {
        List<String> a = inbox(), b = inbox(), c = inbox(), d = inbox(), e = inbox();
        Iterator<String> cursor = a.iterator();
        cursor.next();
        cursor.remove();
        sink(a.get(0)); // violates: no-leak
        b.removeIf("spam"::equals);
        sink(b.get(0)); // violates: no-leak
        c.subList(0, 1).clear();
        sink(c.get(0)); // violates: no-leak
        d.removeAll(Set.of("spam"));
        sink(d.get(0)); // violates: no-leak
        sink(e.subList(1, 2).get(0)); // violates: no-leak
        sink(inbox().get(0));
    }
}
