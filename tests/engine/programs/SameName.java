// Future#get is forbidden, and the code reads a WeakReference.
// guidelines: never-blocks
package cases;

import java.lang.ref.WeakReference;

public class SameName {
    public String run(WeakReference<String> cached) { return cached.get(); }
}
