import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

/** The rule is that open() and close() alternate, and that no run ends or spins between them. */
public class Traces {
    private static final List<String> SHARED = new ArrayList<>();

    static void open() {}

    static void close() {}

    public static void goodSharedList(int i) {
        open();
        SHARED.add("a");
        SHARED.add(0, "b");
        SHARED.add(i, "c");
        SHARED.remove(0);
        SHARED.addAll(new ArrayList<>(SHARED));
        close();
    }

    public static void goodUnknownCollections(AbstractList<String> list, AbstractMap<String, String> map) {
        open();
        new ArrayList<>(list).remove(0);
        new HashMap<>(map).keySet().contains(list.iterator().next());
        list.stream().map(String::trim).collect(Collectors.toList());
        close();
    }

    public static void goodInterleavedStages(List<String> list) {
        list.stream().peek(s -> open()).forEach(s -> close());
    }

    public static void badSortedStages(List<String> list) {
        list.stream().peek(s -> open()).sorted().forEach(s -> close());
    }

    public static void badFilteredStages(List<String> list) {
        list.stream().peek(s -> open()).filter(String::isEmpty).forEach(s -> close());
    }

    public static void badAfterEmptyCollections() {
        List<String> list = new ArrayList<>(new HashSet<String>());
        Map<String, String> map = new TreeMap<>(Map.of());
        map.put("a", map.get("a"));
        map.remove("b");
        list.addAll(map.keySet());
        list.removeIf(s -> true);
        list.toArray(new String[0]);
        new ArrayDeque<String>().poll();
        new PriorityQueue<String>().peek();
        Stream.<String>empty().sorted().findFirst();
        Stream.<String>empty().reduce("", String::concat);
        Stream.<String>empty().collect(Collectors.groupingBy(s -> s));
        IntStream.empty().sum();
        Arrays.sort(new String[0]);
        Arrays.asList().toArray();
        open();
    }

    public static void badAfterFailedFuture() {
        try {
            CompletableFuture.runAsync(() -> { throw new IllegalStateException(); }).get();
        } catch (InterruptedException | ExecutionException failure) {
            open();
        }
    }

    public static void badStageRunByCompletion() {
        CompletableFuture<String> future = new CompletableFuture<>();
        future.thenRun(() -> { open(); close(); });
        open();
        future.complete("a");
        close();
    }

    public static void badAfterUnknownCollections(AbstractSet<String> set, Iterable<String> items) {
        items.forEach(set::add);
        for (String each : set) {
            open();
        }
    }

    public static void badTaskInCallersThread(BlockingQueue<Runnable> queue) {
        Executor pool = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, queue, new ThreadPoolExecutor.CallerRunsPolicy());
        open();
        try {
            pool.execute(() -> { open(); close(); });
        } finally {
            close();
        }
    }
}
