package guideforce;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the marks that Kotlin's inline functions leave in a class file. */
final class Inlining {
  /** In a source map: calling line, file, count, first inlined line, and how many there are. */
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,5})(?:#\\d+)?(?:,(\\d{1,5}))?:(\\d{1,5})(?:,(\\d{1,5}))?");

  private static final List<Object> FACADE = List.of("k", 4);

  /** Each of {@code count} lines, from {@code line} on, stands for {@code size} inlined ones. */
  private record Call(int line, int count, int size) {}

  private Inlining() {}

  static boolean isKotlin(ClassNode node) {
    return metadata(node).findAny().isPresent();
  }

  /** A facade passes each call on to a class that has the functions of one source file. */
  static boolean isFacade(ClassNode node) {
    return metadata(node)
        .anyMatch(each -> each.values != null && Collections.indexOfSubList(each.values, FACADE) >= 0);
  }

  /** An inline function has a local variable named after it, unless it is hidden from debuggers. */
  static boolean isInline(MethodNode method) {
    return method.localVariables != null
            && method.localVariables.stream().anyMatch(each -> each.name.equals("$i$f$" + method.name))
        || method.invisibleAnnotations != null
            && method.invisibleAnnotations.stream()
                .anyMatch(each -> each.desc.equals("Lkotlin/internal/InlineOnly;"));
  }

  /** Inlined code is numbered past the end of the file. This gives it the line of its call. */
  static void restoreLines(ClassNode node) {
    if (node.sourceDebug == null) {
      return;
    }
    NavigableMap<Integer, Call> calls = calls(node.sourceDebug);
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          number.line = callingLine(calls.floorEntry(number.line), number.line);
        }
      }
    }
  }

  private static Stream<AnnotationNode> metadata(ClassNode node) {
    return Stream.ofNullable(node.visibleAnnotations)
        .flatMap(List::stream)
        .filter(each -> each.desc.equals("Lkotlin/Metadata;"));
  }

  private static int callingLine(Map.Entry<Integer, Call> nearest, int line) {
    if (nearest == null || nearest.getValue().size() == 0) {
      return line;
    }
    Call call = nearest.getValue();
    int index = (line - nearest.getKey()) / call.size();
    return index < call.count() ? call.line() + index : line;
  }

  /** The ranges of the KotlinDebug stratum, by their first inlined line. */
  private static NavigableMap<Integer, Call> calls(String sourceMap) {
    NavigableMap<Integer, Call> calls = new TreeMap<>();
    boolean inStratum = false;
    for (String row : sourceMap.lines().toList()) {
      Matcher range = RANGE.matcher(row);
      if (row.startsWith("*S ")) {
        inStratum = row.equals("*S KotlinDebug");
      } else if (inStratum && range.matches()) {
        calls.put(number(range, 3), new Call(number(range, 1), number(range, 2), number(range, 4)));
      }
    }
    return calls;
  }

  private static int number(Matcher range, int group) {
    return range.group(group) == null ? 1 : Integer.parseInt(range.group(group));
  }
}
