// Divide and conquer in a fork-join pool.
// guidelines: no-leak
import static support.Support.*;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;

public class ForkJoinConcat {
    static class Concat extends RecursiveTask<String> {
        final List<String> parts;
        Concat(List<String> parts) { this.parts = parts; }
        protected String compute() {
            if (parts.size() == 1) return parts.get(0);
            Concat rest = new Concat(parts.subList(1, parts.size()));
            rest.fork();
            return parts.get(0) + rest.join();
        }
    }

    public static void main(String[] args) {
        sink(ForkJoinPool.commonPool().invoke(new Concat(List.of("a", source())))); // violates: no-leak
        sink(ForkJoinPool.commonPool().invoke(new Concat(List.of("a", "b")))); // false alarm: no-leak
    }
}
