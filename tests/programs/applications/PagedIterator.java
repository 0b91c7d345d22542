// An iterator that fetches page after page.
// guidelines: no-leak
import static support.Support.*;

import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import support.Support;

public class PagedIterator {
    static class Pages implements Iterable<String> {
        final Supplier<String> fetch;
        Pages(Supplier<String> fetch) { this.fetch = fetch; }
        public Iterator<String> iterator() {
            return new Iterator<>() {
                int left = 2;
                public boolean hasNext() { return left > 0; }
                public String next() { left--; return fetch.get(); }
            };
        }
    }

    public static void main(String[] args) {
        for (String page : new Pages(Support::source)) sink(page); // violates: no-leak
        for (String page : new Pages(() -> "blank")) sink(page);
        new Pages(Support::source).forEach(page -> sink(page)); // violates: no-leak
        StreamSupport.stream(new Pages(Support::source).spliterator(), false).forEach(page -> sink(page)); // violates: no-leak
    }
}
