// Paths and addresses built from input.
// guidelines: no-leak
import static support.Support.*;

import java.io.File;
import java.net.URI;
import java.nio.file.Paths;

public class DownloadPaths {
    public static void main(String[] args) throws Exception {
        File root = new File("files");
        sink(new File(root, source().substring(1)).getPath()); // violates: no-leak
        sink(new File(root, "index.html").getPath());
        sink(Paths.get("files").resolve(source().substring(1)).normalize().toString()); // violates: no-leak
        sink(new URI("/find?q=" + source()).getQuery()); // violates: no-leak
    }
}
