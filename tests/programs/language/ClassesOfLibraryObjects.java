// Two library objects that one model describes may be of different classes.
// guidelines: checked-access
import static support.Support.*;

import java.util.ArrayList;
import java.util.LinkedList;

public class ClassesOfLibraryObjects {
    public static void main(String[] args) {
        if (new ArrayList<>().iterator().getClass() != new LinkedList<>().iterator().getClass()) {
            access(); // violates: checked-access
        }
    }
}
