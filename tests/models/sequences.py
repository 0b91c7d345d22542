"""Random sequences of operations on containers, as Java methods.

Each sequence ends at one sink, so that one finding cannot hide the lack of another.
"""

import random
import re

LIST = """
$A.add($V) | $A.add($V) | $A.add($I, $V) | $A.set($I, $V) | $A.remove($I) | $A.remove((Object) $V)
$A.addAll($B) | $A.addAll($I, $B) | $A.clear() | $A.removeAll($B) | $A.retainAll($B)
$A.removeIf(e -> "a".equals(e)) | $A.replaceAll(e -> e + $V) | $A.sort(null) | $A.add($R)
Collections.reverse($A) | Collections.swap($A, $I, $I) | Collections.rotate($A, $I)
Collections.fill($A, $V) | Collections.copy($A, $B) | Collections.addAll($A, $V, $V)
Collections.replaceAll($A, $V, $V) | Collections.sort($A) | $A.set($I, $R) | x = $R
$A = $B.subList($I, $I) | $A = $B.subList(0, $B.size()) | $A = new ArrayList<>($B) | $A = $B
$A = Collections.synchronizedList($B) | $A = Collections.unmodifiableList($B) | $A = List.copyOf($B)
$A = Arrays.asList($B.toArray(new String[$I])) | $A = Collections.nCopies($I, $V)
$A = $B.stream().skip($I).collect(Collectors.toList())
$A = Collections.list(Collections.enumeration($B))
i = $A.listIterator() | i = $A.listIterator($I) | x = i.next() | i.next() | x = i.previous()
i.next(); i.remove() | i.next(); i.set($V) | i.add($V) | i.previous(); i.set($V)
for (String e : $A) x = e | for (String e : $A.toArray(new String[0])) $B.add(0, e)
while (i.hasNext()) x = i.next()
"""
DEQUE = """
$A.add($V) | $A.addFirst($V) | $A.addLast($V) | $A.push($V) | $A.offer($V) | $A.offerFirst($V)
$A.poll() | $A.pop() | $A.pollLast() | $A.removeLast() | $A.remove() | $A.remove($V) | $A.clear()
$A.addAll($B) | $A.removeLastOccurrence($V) | $A.add($R) | $A.push($R) | x = $R | $A = $B
$A = new ArrayDeque<>($B) | $A = new LinkedList<>($B) | Collections.asLifoQueue($A).add($V)
i = $A.iterator() | i = $A.descendingIterator() | x = i.next() | i.next(); i.remove()
while (!a.isEmpty()) x = a.poll() | $A.removeIf(e -> "a".equals(e))
"""
SET = """
$A.add($V) | $A.add($V) | $A.add($R) | $A.remove($V) | $A.addAll($B) | $A.retainAll($B) | $A.clear()
$A.removeAll($B) | $A = new TreeSet<>($B) | $A = new HashSet<>($B) | $A = Set.copyOf($B) | $A = $B
$A = Collections.synchronizedSet($B) | $A = ((TreeSet<String>) $B).descendingSet() | x = $R
$A = ((TreeSet<String>) $B).tailSet($K) | x = ((TreeSet<String>) $A).pollFirst()
i = $A.iterator() | x = i.next() | i.next(); i.remove() | for (String e : $A) x = e
"""
MAP = """
$A.put($K, $V) | $A.put($K, $V) | $A.put($V, $V) | $A.put($K, $R) | $A.remove($K) | $A.clear()
$A.putIfAbsent($K, $V) | $A.replace($K, $V) | $A.replace($K, $V, $V) | $A.remove($K, $V) | x = $R
$A.putAll($B) | $A.merge($K, $V, String::concat) | $A.compute($K, (k, v) -> v + $V) | $A = $B
$A.computeIfAbsent($K, k -> $V) | $A.computeIfPresent($K, (k, v) -> null)
$A.replaceAll((k, v) -> k + $V) | $A.keySet().remove($K) | $A.values().remove($V)
$A.keySet().clear() | $A.entrySet().removeIf(e -> e.getKey().equals("a"))
$A = new HashMap<>($B) | $A = new TreeMap<>($B) | $A = Map.copyOf($B)
$A = Collections.synchronizedMap($B) | $A = ((TreeMap<String, String>) $B).headMap($K)
$A = ((TreeMap<String, String>) $B).descendingMap() | c = $A.values() | c = $A.keySet()
n = $A.entrySet().iterator().next() | n.setValue($V) | for (var e : $A.entrySet()) e.setValue($V)
"""
BUILDER = """
$A.append($V) | $A.append($V) | $A.append($B) | $A.insert($I, $V) | $A.insert($I, $B) | x = $R
$A.setLength($I) | $A.delete($I, $I) | $A.deleteCharAt($I) | $A.replace($I, $I, $V) | $A = $B
$A.reverse().reverse() | $A.append($V.toCharArray()) | $A.append($V, 0, $I) | $A.append($I)
$A = new StringBuilder($B) | $A = $B.append($V) | new Formatter($A).format("%s", $V)
((Appendable) $A).append($V) | $A.setCharAt($I, $V.charAt(0)) | $A.append($V.charAt(0))
$A.append((Object) $V) | $A.appendCodePoint($V.codePointAt(0))
"""
ARRAY = """
$A[$I] = $V | $A[$I] = $V | $A[$I] = $R | x = $R | $A = $B | $A = $B.clone() | Arrays.sort($A)
$A = Arrays.copyOf($B, $I) | $A = Arrays.copyOf($B, 4) | $A = Arrays.copyOfRange($B, $I, 4)
System.arraycopy($A, $I, $B, $I, $I) | Arrays.fill($A, $V) | Arrays.fill($A, $I, $I, $V)
Arrays.asList($A).set($I, $V) | Collections.reverse(Arrays.asList($A)) | Arrays.setAll($A, k -> $V)
$A = Arrays.asList($A).toArray($B) | $A = List.of($V, $V).toArray($B)
$A = Arrays.stream($B, $I, 2).toArray(String[]::new) | Collections.swap(Arrays.asList($A), $I, $I)
"""
_FILLED = "a.add($V); a.add($V); b.add($V);"

# For each kind: its type, what else it declares, what makes one, what changes one, what reads one.
KINDS = [
    (
        "List<String>",
        f"{_FILLED} ListIterator<String> i = a.listIterator();",
        "new ArrayList<>() | new LinkedList<>() | new Vector<>() | new Stack<>() | "
        "new CopyOnWriteArrayList<>() | new ArrayList<>(List.of($V, $V))",
        LIST,
        "$A.get($I) | $A.get($I) | $A.get($A.size() - 1) | $A.iterator().next() | i.next() | "
        "i.previous() | $A.toString() | $A.remove($I) | $A.toArray(new String[0])[$I] | "
        "$A.get(i.nextIndex()) | $A.stream().findFirst().get() | Collections.min($A)",
    ),
    (
        "Deque<String>",
        f"{_FILLED} Iterator<String> i = a.iterator();",
        "new ArrayDeque<>() | new LinkedList<>() | new ConcurrentLinkedDeque<>() | "
        "new LinkedBlockingDeque<>(3)",
        DEQUE,
        "$A.peek() | $A.peekLast() | $A.poll() | $A.pop() | $A.getLast() | $A.removeLast() | "
        "i.next() | $A.descendingIterator().next() | (String) $A.toArray()[$I]",
    ),
    (
        "Set<String>",
        f"{_FILLED} Iterator<String> i = a.iterator();",
        "new HashSet<>() | new LinkedHashSet<>() | new TreeSet<>() | "
        "ConcurrentHashMap.newKeySet() | "
        "Collections.newSetFromMap(new HashMap<>()) | new CopyOnWriteArraySet<>()",
        SET,
        '$A.iterator().next() | i.next() | String.join("", $A) | new ArrayList<>($A).get($I)',
    ),
    (
        "Map<String, String>",
        'a.put("a", $V); b.put($K, $V); Collection<String> c = a.values(); '
        "var n = a.entrySet().iterator().next();",
        "new HashMap<>() | new LinkedHashMap<>() | new TreeMap<>() | new Hashtable<>() | "
        "new ConcurrentHashMap<>() | new TreeMap<>(String.CASE_INSENSITIVE_ORDER)",
        MAP,
        '$A.get($K) | $A.get($K) | $A.getOrDefault($K, "a") | $A.remove($K) | $A.put($K, "a") | '
        "c.iterator().next() | n.getValue() | n.getKey() | $A.toString() | c.toString() | "
        "n.toString() | $A.entrySet().toString()",
    ),
    (
        "StringBuilder",
        "",
        "new StringBuilder() | new StringBuilder($V) | new StringBuilder(4)",
        BUILDER,
        '$A.toString() | $A.substring($I) | "" + $A | "" + $A.charAt($I) | new String($A)',
    ),
    (
        "String[]",
        "",
        'new String[] {$V, $V, $V} | new String[3] | ($V + ",a,b").split(",")',
        ARRAY,
        "$A[$I] | $A[$I] | $A[$A.length - 1] | Arrays.toString($A) | Arrays.asList($A).get($I)",
    ),
]
HOLES = {
    "A": "a | a | b",
    "B": "a | b",
    "V": '"a" | "b" | Probe.source()',
    "K": '"a" | "b" | "A" | Probe.hidden("a") | Probe.hidden("b")',
    "I": "0 | 0 | 1 | 1 | 2 | Probe.hidden(0) | Probe.hidden(1) | Probe.hidden(2)",
}
# What must be right, though it carries no taint, for the sink to be reached.
GUARDS = {
    "StringBuilder": "$A.length() == $I | $A.length() > $I",
    "String[]": "$A.length == $I | $A.length > $I | $A[$I] == null | $A[$I] != null",
}
SIZE_GUARDS = "$A.size() == $I | $A.size() > $I | $A.isEmpty() | !$A.isEmpty() | $R == null"


def sequence(seed):
    """The body of a method, on one line."""
    chance = random.Random(seed)
    type_, locals_, makers, changes, reads = chance.choice([KINDS[0], KINDS[3], *KINDS])

    def pick(options):
        chosen = chance.choice(re.split(r" \| |\n", options.strip()))
        return fill(chosen)

    def fill(code):
        return re.sub(r"\$([A-Z])", lambda hole: pick({**HOLES, "R": reads}[hole[1]]), code)

    steps = [f'{type_} a = {pick(makers)}, b = {pick(makers)}; String x = "a"; {fill(locals_)}']
    for _ in range(chance.randint(1, 5)):
        step = f"{pick(changes)};" if chance.random() < 0.9 else pick(f"kept{seed} = $A;")
        steps.append(chance.choice([step] * 4 + [f"try {{ {step} }} catch (Exception f) {{ }}"]))
    if chance.random() < 0.3:
        steps.append(f"if ({pick(GUARDS.get(type_, SIZE_GUARDS))}) Probe.sink(Probe.source());")
    else:
        steps.append(f"Probe.sink({pick(chance.choice([reads, reads, reads, 'x + $R']))});")
    return " ".join(steps)


def program(name, seeds):
    """A class with a method `caseN` for each seed."""
    imports = "import java.util.*; import java.util.concurrent.*; import java.util.stream.*;"
    methods = [
        f"static Object kept{n}; public static void case{n}() throws Exception {{ {sequence(n)} }}"
        for n in seeds
    ]
    return "\n".join([imports, f"public class {name} {{", *methods, "}", ""])
