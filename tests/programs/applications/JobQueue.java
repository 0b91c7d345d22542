// A priority queue calls compareTo.
// guidelines: checked-access, no-leak
import static support.Support.*;

import java.util.PriorityQueue;
import java.util.Queue;

public class JobQueue {
    record Job(int rank, String payload) implements Comparable<Job> {
        public int compareTo(Job other) {
            access(); // violates: checked-access
            return Integer.compare(rank, other.rank);
        }
    }

    public static void main(String[] args) {
        Queue<Job> jobs = new PriorityQueue<>();
        jobs.add(new Job(2, "plain"));
        jobs.add(new Job(1, source()));
        sink(jobs.peek().rank());
        sink(jobs.poll().payload()); // violates: no-leak
    }
}
