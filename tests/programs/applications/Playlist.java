// Library calls move the elements of a list.
// guidelines: no-leak
import static support.Support.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class Playlist {
    static List<String> tracks() {
        List<String> tracks = new ArrayList<>();
        tracks.add(source());
        tracks.add("plain");
        return tracks;
    }

    public static void main(String[] args) {
        List<String> a = tracks(), b = tracks(), c = tracks(), d = tracks(), e = tracks();
        Collections.reverse(a);
        sink(a.get(1)); // violates: no-leak
        Collections.swap(b, 0, 1);
        sink(b.get(1)); // violates: no-leak
        c.add(0, "intro");
        sink(c.get(1)); // violates: no-leak
        d.sort(null);
        sink(d.get(1)); // violates: no-leak
        e.addAll(0, List.of("intro"));
        sink(e.get(1)); // violates: no-leak
        sink(tracks().get(1));
    }
}
