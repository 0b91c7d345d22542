import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/**
 * A snippet's name is its claim: "tainted" and "calls" get the source to the sink, and "clean" and
 * "skips" do not.
 */
public class Flows {
    private static List<String> kept;

    private static String source() {
        return Probe.source();
    }

    private static List<String> list(String a, String b, String c) {
        List<String> made = new ArrayList<>();
        made.add(a);
        made.add(b);
        made.add(c);
        return made;
    }

    private static Map<String, String> map(String k1, String v1, String k2, String v2) {
        Map<String, String> made = new HashMap<>();
        made.put(k1, v1);
        made.put(k2, v2);
        return made;
    }

    public static void taintedStringChain() {
        Probe.sink(source().trim().substring(0).concat("x").replace("x", "y").toUpperCase());
    }

    public static void taintedNewString() {
        Probe.sink(new String(source().getBytes()));
    }

    public static void taintedChars() {
        Probe.sink(String.valueOf(source().toCharArray()));
    }

    public static void taintedSplit() {
        Probe.sink(("a," + source()).split(",")[1]);
    }

    public static void taintedFormat() {
        Probe.sink(String.format("%d %s", 1, source()));
    }

    public static void taintedJoin() {
        Probe.sink(String.join(",", List.of("a", source())));
    }

    public static void taintedJoiner() {
        Probe.sink(new StringJoiner(",").add(source()).toString());
    }

    public static void taintedTokenizer() {
        Probe.sink(new StringTokenizer(source()).nextToken());
    }

    public static void cleanLength() {
        Probe.sink("n" + source().length());
    }

    public static void cleanSwitch() {
        switch ("abc".substring(1)) { case "bc": Probe.sink("safe"); break; default: Probe.sink(source()); }
    }

    public static void taintedSwitch() {
        switch ("abc".charAt(1)) { case 'b': Probe.sink(source()); break; default: Probe.sink("safe"); }
    }

    public static void taintedBuilder() {
        Probe.sink(new StringBuilder().append(1).append(source()).insert(0, 'x').toString());
    }

    public static void taintedBuilderByChar() {
        StringBuilder b = new StringBuilder();
        for (char c : source().toCharArray()) b.append(c);
        Probe.sink(b);
    }

    public static void cleanBuilderBefore() {
        StringBuffer b = new StringBuffer("a");
        String before = b.toString();
        b.append(source());
        Probe.sink(before);
    }

    public static void cleanBuilderReset() {
        StringBuilder b = new StringBuilder(source());
        b.setLength(0);
        Probe.sink(b.append("a").toString());
    }

    public static void cleanBuilderFolds() {
        if (!new StringBuilder("a").append(1).append('c').toString().equals("a1c")) Probe.sink(source());
    }

    public static void callsToString() {
        new StringBuilder().append(new Object() { public String toString() { return Probe.sink(source()); } });
    }

    public static void cleanBoxes() {
        Integer n = Integer.valueOf(Integer.parseInt("7"));
        if (n + Math.max(1, 2) != 9) Probe.sink(source());
    }

    public static void taintedRequireNonNull() {
        Probe.sink(Objects.requireNonNull(source()));
    }

    public static void taintedArrayCopy() {
        String[] to = new String[1];
        System.arraycopy(new String[] {source()}, 0, to, 0, 1);
        Probe.sink(to[0]);
    }

    public static void taintedCopyOf() {
        Probe.sink(Arrays.copyOf(new String[] {source()}, 2)[0]);
    }

    public static void taintedArraySort() {
        String[] a = {"z", source()};
        Arrays.sort(a);
        Probe.sink(a[0]);
    }

    public static void taintedAsListWritesThrough() {
        String[] a = {"a"};
        Arrays.asList(a).set(0, source());
        Probe.sink(a[0]);
    }

    public static void cleanAsList() {
        Probe.sink(Arrays.asList("a", source()).get(0));
    }

    public static void cleanListShift() {
        List<String> l = list("a", source(), "b");
        l.remove(0);
        Probe.sink(l.get(1));
    }

    public static void taintedListShift() {
        List<String> l = list("a", source(), "b");
        l.remove(0);
        Probe.sink(l.get(0));
    }

    public static void cleanListInsert() {
        List<String> l = list("a", source(), "b");
        l.add(0, "c");
        Probe.sink(l.get(1));
    }

    public static void taintedListInsert() {
        List<String> l = list("a", source(), "b");
        l.add(0, "c");
        Probe.sink(l.get(2));
    }

    public static void cleanListSet() {
        List<String> l = list("a", source(), "b");
        l.set(1, "c");
        Probe.sink(l.get(1));
    }

    public static void taintedListRemoveObject() {
        List<String> l = list("a", source(), "b");
        l.remove("a");
        Probe.sink(l.get(0));
    }

    public static void taintedListReverse() {
        List<String> l = list("a", "b", source());
        Collections.reverse(l);
        Probe.sink(l.get(0));
    }

    public static void taintedListCopy() {
        Probe.sink(new LinkedList<>(list("a", source(), "b")).get(1));
    }

    public static void cleanListCopy() {
        Probe.sink(new LinkedList<>(list("a", source(), "b")).get(2));
    }

    public static void taintedListInLoop() {
        List<String> l = new ArrayList<>();
        for (int i = 0; i < 40; i++) l.add(i == 39 ? source() : "a");
        Probe.sink(l.get(39));
    }

    public static void taintedSharedList() {
        kept = list("a", source(), "b");
        kept.remove(0);
        Probe.sink(kept.get(0));
    }

    public static void taintedListOfBuilders() {
        List<StringBuilder> l = new ArrayList<>();
        StringBuilder b = new StringBuilder();
        l.add(new StringBuilder());
        l.add(b);
        Set<StringBuilder> copy = new HashSet<>(l);
        b.append(source());
        for (StringBuilder each : copy) Probe.sink(each.toString());
    }

    public static void cleanRetainAll() {
        List<String> l = list("a", "b", "c");
        l.retainAll(List.of(source()));
        Probe.sink(l.toString());
    }

    public static void skipsEmptyList() {
        for (String each : new ArrayList<String>()) Probe.sink(source());
    }

    public static void cleanIteratorPosition() {
        Probe.sink(list("a", source(), "b").iterator().next());
    }

    public static void taintedIteration() {
        for (String each : list("a", "b", source())) Probe.sink(each);
    }

    public static void taintedIteratorRemove() {
        List<String> l = list("a", source(), "b");
        Iterator<String> i = l.iterator();
        i.next();
        i.remove();
        Probe.sink(l.get(0));
    }

    public static void taintedListIteratorSet() {
        List<String> l = list("a", "b", "c");
        ListIterator<String> i = l.listIterator();
        i.next();
        i.set(source());
        Probe.sink(l.get(0));
    }

    public static void taintedSubList() {
        List<String> l = list("a", "b", "c");
        l.subList(1, 2).add(source());
        Probe.sink(l.get(2));
    }

    public static void taintedSubListClear() {
        List<String> l = list("a", source(), "c");
        l.subList(0, 1).clear();
        Probe.sink(l.get(0));
    }

    public static void taintedWrapper() {
        List<String> l = new ArrayList<>();
        List<String> view = Collections.unmodifiableList(l);
        l.add(source());
        for (String each : view) Probe.sink(each);
    }

    public static void taintedToArray() {
        Probe.sink(list("a", source(), "b").toArray(new String[0])[1]);
    }

    public static void taintedSnapshot() {
        List<String> l = new CopyOnWriteArrayList<>(List.of(source()));
        Iterator<String> i = l.iterator();
        l.clear();
        if (i.hasNext()) Probe.sink(i.next());
    }

    public static void cleanStack() {
        Stack<String> s = new Stack<>();
        s.push(source());
        s.push("a");
        Probe.sink(s.pop());
    }

    public static void taintedDeque() {
        Deque<String> d = new ArrayDeque<>();
        d.add("a");
        d.push(source());
        Probe.sink(d.poll());
    }

    public static void taintedPriorityQueue() {
        Queue<String> q = new PriorityQueue<>();
        q.add("z");
        q.add(source());
        Probe.sink(q.poll());
    }

    public static void taintedEnumeration() {
        Probe.sink(new Vector<>(Set.of(source())).elements().nextElement());
    }

    public static void taintedOwnList() {
        List<String> own = new AbstractList<>() {
            public String get(int i) { return source(); }
            public int size() { return 1; }
        };
        Probe.sink(new ArrayList<>(own).get(0));
    }

    public static void callsHashCode() {
        new HashSet<Object>().add(new Object() { public int hashCode() { return Probe.sink(source()).length(); } });
    }

    public static void callsEquals() {
        list("a", "b", "c").contains(new Object() { public boolean equals(Object o) { return Probe.sink(source()) == o; } });
    }

    public static void callsComparator() {
        list("a", "b", "c").sort((a, b) -> Probe.sink(source()).length());
    }

    public static void callsTreeComparator() {
        new TreeMap<String, String>((a, b) -> Probe.sink(source()).length()).put("a", "b");
    }

    public static void callsKeyExtractor() {
        Collections.max(list("a", "b", "c"), Comparator.comparing((String s) -> Probe.sink(source())).reversed());
    }

    public static void skipsEmptyBitSet() {
        if (new BitSet().get(1)) Probe.sink(source());
    }

    public static void cleanMapKey() {
        Probe.sink(map("a", source(), "b", "safe").get("b"));
    }

    public static void taintedMapKey() {
        Probe.sink(map("a", source(), "b", "safe").get("a"));
    }

    public static void taintedMapBuiltKey() {
        Probe.sink(map(new String("a"), source(), "b", "safe").get("a"));
    }

    public static void cleanMapOverwritten() {
        Probe.sink(map("a", source(), "a", "safe").get("a"));
    }

    public static void cleanMapKeys() {
        for (String each : map("a", source(), "b", "c").keySet()) Probe.sink(each);
    }

    public static void cleanMapValues() {
        for (String each : map(source(), "a", "b", "c").values()) Probe.sink(each);
    }

    public static void taintedMapEntries() {
        for (Map.Entry<String, String> each : map("a", source(), "b", "c").entrySet()) Probe.sink(each.getValue());
    }

    public static void taintedEntrySetValue() {
        Map<String, String> m = map("a", "b", "c", "d");
        for (Map.Entry<String, String> each : m.entrySet()) each.setValue(source());
        Probe.sink(m.get("a"));
    }

    public static void taintedMapWithComparator() {
        Map<String, String> m = new TreeMap<>((a, b) -> 0);
        m.put("a", source());
        Probe.sink(m.get("b"));
    }

    public static void taintedMapCopy() {
        Probe.sink(Collections.unmodifiableMap(new HashMap<>(Map.of("a", source()))).get("a"));
    }

    public static void cleanMapOf() {
        Probe.sink(Map.of("a", source(), "b", "c").get("b"));
    }

    public static void taintedComputeIfAbsent() {
        Map<String, List<String>> m = new ConcurrentHashMap<>();
        m.computeIfAbsent("a", k -> new ArrayList<>()).add(source());
        Probe.sink(m.get("a").get(0));
    }

    public static void taintedMerge() {
        Map<String, String> m = map("a", "b", "c", "d");
        m.merge("a", source(), String::concat);
        m.forEach((k, v) -> Probe.sink(v));
    }

    public static void taintedPropertyDefaults() {
        Properties p = new Properties();
        p.setProperty("a", source());
        Probe.sink(new Properties(p).getProperty("a"));
    }

    public static void callsRemoveEldest() {
        new LinkedHashMap<String, String>() {
            protected boolean removeEldestEntry(Map.Entry<String, String> e) { return Probe.sink(source()) == null; }
        }.put("a", "b");
    }

    public static void taintedOptional() {
        Probe.sink(Optional.of(source()).map(String::trim).filter(s -> s != null).orElse("a"));
    }

    public static void cleanOptional() {
        Probe.sink(Optional.of("a").orElse(source()));
    }

    public static void taintedStream() {
        list("a", source(), "b").stream().filter(s -> s.length() > 1).map(String::trim).forEach(Probe::sink);
    }

    public static void cleanStream() {
        Stream.of(source()).map(s -> "a").forEach(Probe::sink);
    }

    public static void skipsLazyStream() {
        Stream.of("a").map(s -> Probe.sink(source()));
    }

    public static void taintedCollect() {
        Probe.sink(Stream.of("a", source()).sorted().distinct().collect(Collectors.toList()).get(0));
    }

    public static void taintedJoining() {
        Probe.sink(Stream.of(source()).flatMap(s -> Stream.of(s, s)).collect(Collectors.joining(",")));
    }

    public static void taintedGrouping() {
        Probe.sink(Stream.of(source()).collect(Collectors.groupingBy(s -> "a")).get("a").get(0));
    }

    public static void taintedToMap() {
        Probe.sink(Stream.of("a").collect(Collectors.toMap(s -> s, s -> source())).get("a"));
    }

    public static void taintedToSet() {
        Probe.sink(Stream.of(source()).collect(Collectors.toSet()).iterator().next());
    }

    public static void taintedReduce() {
        Probe.sink(Stream.of(source()).reduce("", String::concat));
    }

    public static void taintedFindFirst() {
        Probe.sink(Stream.of(source()).limit(1).findFirst().get());
    }

    public static void taintedStreamIterator() {
        Probe.sink(Stream.of(source()).iterator().next());
    }

    public static void taintedIntStream() {
        Probe.sink(source().chars().mapToObj(c -> "" + (char) c).collect(Collectors.joining()));
    }

    public static void callsIntStream() {
        IntStream.range(0, 2).map(i -> Probe.sink(source()).length()).sum();
    }

    public static void callsParallelStream() {
        list("a", "b", "c").parallelStream().forEach(s -> Probe.sink(source()));
    }

    public static void taintedComposition() {
        Probe.sink(Function.<String>identity().andThen(String::trim).apply(source()));
    }

    public static void callsPredicate() {
        Predicate<String> no = s -> false;
        no.or(s -> Probe.sink(source()) == null).negate().test("a");
    }

    public static void taintedThread() throws Exception {
        String s = source();
        Thread t = new Thread(() -> Probe.sink(s));
        t.start();
        t.join();
    }

    public static void callsThreadSubclass() throws Exception {
        Thread t = new Thread() { public void run() { Probe.sink(source()); } };
        t.start();
        t.join();
    }

    public static void skipsUnstartedThread() throws Exception {
        new Thread(() -> Probe.sink(source()));
    }

    public static void taintedThreadLocal() {
        Probe.sink(ThreadLocal.withInitial(Flows::source).get());
    }

    public static void taintedFuture() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Probe.sink(pool.submit(() -> source()).get());
        pool.shutdown();
    }

    public static void taintedFutureTask() throws Exception {
        FutureTask<String> task = new FutureTask<>(() -> source());
        new Thread(task).start();
        Probe.sink(task.get());
    }

    public static void taintedCompletableFuture() throws Exception {
        Probe.sink(CompletableFuture.supplyAsync(() -> source()).thenApply(String::trim).join());
    }

    public static void cleanCompletableFuture() throws Exception {
        Probe.sink(CompletableFuture.completedFuture(source()).thenApply(s -> "a").join());
    }

    public static void taintedLateCompletion() {
        CompletableFuture<String> f = new CompletableFuture<>();
        f.thenAccept(s -> Probe.sink(s));
        f.complete(source());
    }

    public static void taintedRecovery() throws Exception {
        CompletableFuture<String> f = CompletableFuture.supplyAsync(() -> { throw new Error(source()); });
        Probe.sink(f.exceptionally(e -> e.getMessage()).get());
    }

    public static void taintedBlockingQueue() throws Exception {
        BlockingQueue<String> q = new LinkedBlockingQueue<>();
        new Thread(() -> q.add(source())).start();
        Probe.sink(q.take());
    }

    public static void taintedAtomicReference() {
        AtomicReference<String> r = new AtomicReference<>("a");
        r.updateAndGet(s -> source());
        Probe.sink(r.get());
    }

    public static void taintedListSubclass() {
        List<String> own = new ArrayList<>() {};
        own.add(source());
        own.remove("a");
        new ArrayList<>(own).forEach(each -> Probe.sink(each));
    }

    public static void taintedOwnIterable() {
        Iterable<String> own = () -> List.of(source()).iterator();
        own.forEach(each -> Probe.sink(each));
    }

    public static void taintedOwnMap() {
        Map<String, String> own = new AbstractMap<>() {
            public Set<Entry<String, String>> entrySet() { return Set.of(Map.entry("a", source())); }
        };
        Probe.sink(new HashMap<>(own).get("a"));
    }

    public static void taintedUnknownList() {
        AbstractList<String> l = (AbstractList<String>) Collections.list(new StringTokenizer(source())).clone();
        for (Object each : l) Probe.sink(each);
    }

    public static void taintedSystemProperty() {
        System.getProperties().put("flows.a", source());
        Probe.sink(System.getProperty("flows.a"));
    }

    public static void cleanSystemProperty() {
        System.setProperty("flows.b", source());
        Probe.sink(System.getProperty("java.version"));
    }

    public static void taintedCauseOfLibraryException() {
        try {
            throw new java.io.UncheckedIOException(new java.io.IOException(source()));
        } catch (java.io.UncheckedIOException failure) {
            Probe.sink(failure.getCause().getMessage());
        }
    }

    public static void taintedMessageOfOwnCause() {
        Exception cause = new Exception() { public String getMessage() { return source(); } };
        Probe.sink(new IllegalStateException(cause).getMessage());
    }

    public static void taintedFormattable() {
        Formattable own = (out, flags, width, precision) -> out.format("%s", source());
        Probe.sink(String.format("%s", own));
    }

    public static void taintedFormattedList() {
        Probe.sink(String.format("%s", List.of(new StringBuilder(source()))));
    }

    public static void taintedSerializableList() {
        Probe.sink((java.io.Serializable) (Object) Collections.unmodifiableList(List.of(source())));
    }

    public static void taintedViewOfSortedMap() {
        Map<String, String> view = new TreeMap<String, String>().descendingMap();
        view.putIfAbsent("a", source());
        Probe.sink(view.get("a"));
    }

    public static void taintedRemovedWhileIterating() {
        Map<String, String> map = new ConcurrentHashMap<>();
        map.put("a", source());
        Iterator<String> values = map.values().iterator();
        map.remove("a");
        Probe.sink(values.next());
    }

    public static void taintedDequeChangedWhileIterating() {
        Deque<String> deque = new ArrayDeque<>(List.of(source()));
        Iterator<String> items = deque.iterator();
        deque.addFirst("a");
        Probe.sink(items.next());
    }

    public static void callsAfterCopyOfLongs() {
        if (Arrays.copyOf(new long[] {1L << 40}, 1)[0] > Integer.MAX_VALUE) Probe.sink(source());
    }

    public static void callsEqualsOfStoredKey() {
        Map<Object, String> table = new Hashtable<>();
        table.put(new Object() {
            public int hashCode() { return "MARKER".hashCode(); }
            public boolean equals(Object other) { return Probe.sink(other) == null; }
        }, "a");
        table.get(source());
    }

    public static void taintedFailureOfRunnable() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Runnable task = () -> { throw new IllegalStateException(source()); };
        try {
            pool.submit(task).get();
        } catch (ExecutionException failure) {
            Probe.sink(failure.getCause().getMessage());
        }
        pool.shutdown();
    }

    public static void taintedFieldOfCurrentThread() throws Exception {
        class Worker extends Thread {
            String user = source();
            public void run() { Probe.sink(((Worker) Thread.currentThread()).user); }
        }
        Worker worker = new Worker();
        worker.start();
        worker.join();
    }

    public static void taintedEnumMapWithUnknownKey() {
        Map<TimeUnit, String> map = new EnumMap<>(TimeUnit.class);
        map.put(TimeUnit.valueOf("DAYS"), source());
        Probe.sink(map.get(TimeUnit.DAYS));
    }

    public static void callsAfterListShrank() {
        List<String> list = list("a", "b", "c");
        Iterator<String> items = list.iterator();
        items.next();
        list.clear();
        if (items.hasNext()) Probe.sink(source());
    }

    public static void taintedBitSet() {
        BitSet bits = new BitSet();
        bits.set(source().charAt(0));
        Probe.sink((char) bits.nextSetBit(0) + "ARKER");
    }

    public static void taintedLoggerName() {
        Probe.sink(java.util.logging.Logger.getLogger(source()).getName());
    }

    public static void taintedStackTrace() {
        Exception failure = new Exception();
        failure.setStackTrace(new StackTraceElement[] {new StackTraceElement(source(), "m", "f", 1)});
        Probe.sink(failure.getStackTrace()[0].getClassName());
    }
}
