// Two tests of a field disagree if a call changes it.
// guidelines: closed
import static support.Support.*;

public class CorrelatedFields {
    static class Job {
        boolean isOpen = choose();
        void reset() { isOpen = false; }
    }

    public static void main(String[] args) {
        Job job = new Job();
        if (job.isOpen) open(); // violates: closed
        job.reset();
        if (job.isOpen) close();
    }
}
