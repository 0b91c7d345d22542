import java.io.*;
import kit.Kit;

public class Closing {
    public static void goodQuietly() throws IOException { Kit.closeQuietly(new FileReader("a")); }
    public static void goodWrapped() throws IOException { new Kit.Holder(new FileReader("a")).close(); }
    public static void badOnlyHeld() throws IOException { new Kit.Holder(new FileReader("a")); }
    public static void badPerhaps(boolean wanted) throws IOException { Kit.closeIf(wanted, new FileReader("a")); }
    public static void badAfterFailure() throws IOException { Kit.closeAfter(() -> { throw new IOException(); }, new FileReader("a")); }
}
