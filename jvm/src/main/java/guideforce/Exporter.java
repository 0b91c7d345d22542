package guideforce;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntPredicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.JSRInlinerAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** The one call that both bridges carry. Class files are read as data and never loaded. */
public final class Exporter {
  /** All exporters share the Scene. It is fair, so lowering ahead never holds up a caller for long. */
  private static final Lock SOOT = new ReentrantLock(true);

  static {
    Thread warming = new Thread(Exporter::warmUp, "warm-up");
    warming.setDaemon(true);
    warming.start();
  }

  private final Map<String, ModuleReference> packages = new HashMap<>();

  /** Indexes the packages of the running JDK. */
  public Exporter() {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      module.descriptor().packages().forEach(name -> packages.put(name, module));
    }
  }

  /**
   * Answers a batch with a JSON array that has one element for each item. Any thread may ask.
   *
   * @param request {@code header} (of an input), {@code declarations} (of a library class) or {@code
   *     bodies} if the items are class files; {@code platform} if they are names of JDK classes;
   *     {@code method} or {@code platform method} if two shorts stand before such an item: the index
   *     of a method, and the most instructions that it may have
   * @param batch the items, each after its length as a big-endian int
   */
  public byte[] export(String request, byte[] batch) {
    Json out = new Json().open();
    for (ByteBuffer buffer = ByteBuffer.wrap(batch); buffer.hasRemaining(); ) {
      byte[] item = new byte[buffer.getInt()];
      buffer.get(item);
      try {
        out.embed(answer(request, item));
      } catch (IOException | RuntimeException | StackOverflowError error) {
        out.embed(failure(error));
      }
    }
    return out.close().bytes();
  }

  /** Loads Soot on another core while headers are read, by lowering a class of our own. */
  private static void warmUp() {
    try (InputStream sample = Exporter.class.getResourceAsStream("Narrowing.class")) {
      bodies(read(sample.readAllBytes(), ClassReader.SKIP_FRAMES));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private Json answer(String request, byte[] item) throws IOException {
    return switch (request) {
      case "header" -> header(read(item, ClassReader.SKIP_FRAMES));
      case "declarations" -> header(declarations(item));
      case "platform" -> platform(new String(item, StandardCharsets.UTF_8));
      case "bodies" -> bodies(read(item, ClassReader.SKIP_FRAMES));
      case "method" -> method(ByteBuffer.wrap(item), Arrays.copyOfRange(item, 4, item.length));
      case "platform method" ->
          method(ByteBuffer.wrap(item), platformClass(new String(item, 4, item.length - 4, StandardCharsets.UTF_8)));
      default -> throw new IllegalArgumentException("unknown request " + request);
    };
  }

  private Json platform(String name) throws IOException {
    byte[] bytes = platformClass(name);
    return bytes == null ? new Json().nothing() : header(read(bytes, ClassReader.SKIP_CODE));
  }

  private byte[] platformClass(String name) throws IOException {
    ModuleReference module = packages.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    if (module != null) {
      try (ModuleReader reader = module.open()) {
        Optional<ByteBuffer> content = reader.read(name.replace('.', '/') + ".class");
        if (content.isPresent()) {
          byte[] bytes = new byte[content.get().remaining()];
          content.get().get(bytes);
          // Declarations read the same in every release, also in one newer than ASM knows.
          ByteBuffer.wrap(bytes).putShort(6, (short) Opcodes.V17);
          return bytes;
        }
      }
    }
    return null;
  }

  /** The header and the bodies of a class that is cut down to one method. */
  private static Json method(ByteBuffer request, byte[] bytes) {
    int wanted = Short.toUnsignedInt(request.getShort());
    int longest = request.getShort();
    ClassNode node = read(bytes, ClassReader.SKIP_FRAMES | ClassReader.SKIP_DEBUG, index -> index == wanted);
    if (node.methods.get(0).instructions.size() > longest) {
      return new Json().nothing();
    }
    node.fields.clear();
    return new Json().open().add("Excerpt").embed(header(node)).embed(bodies(node)).close();
  }

  /** Whether a Kotlin function is inline shows in its local variables, or in what a facade calls. */
  private static ClassNode declarations(byte[] bytes) {
    ClassNode node = read(bytes, ClassReader.SKIP_CODE);
    if (Inlining.isKotlin(node)) {
      node = read(bytes, ClassReader.SKIP_FRAMES);
      if (!Inlining.isFacade(node)) {
        node.methods.forEach(method -> method.instructions.clear());
      }
    }
    return node;
  }

  private static Json header(ClassNode node) {
    Json out = new Json();
    new HeaderWriter(out, node).write();
    return out;
  }

  private static Json bodies(ClassNode node) {
    DynamicSites.extract(node);
    Json out = new Json().open().add("Bodies");
    SOOT.lock();
    try {
      return out.list(node.methods, method -> out.embed(body(node.name, method))).close();
    } finally {
      SOOT.unlock();
    }
  }

  private static Json body(String owner, MethodNode method) {
    if (method.instructions.size() == 0) {
      return new Json().nothing();
    }
    try {
      return BodyWriter.write(Lowering.jimple(owner, method));
    } catch (AnalyzerException | RuntimeException | AssertionError | StackOverflowError error) {
      return failure(error);
    }
  }

  private static ClassNode read(byte[] bytes, int flags) {
    return read(bytes, flags, index -> true);
  }

  private static ClassNode read(byte[] bytes, int flags, IntPredicate isWanted) {
    ClassNode node = new ClassNode();
    boolean mayHaveSubroutines = ByteBuffer.wrap(bytes).getShort(6) <= Opcodes.V1_6;
    ClassVisitor methods = new ClassVisitor(Opcodes.ASM9, node) {
      private int index;

      @Override
      public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
        if (!isWanted.test(index++)) {
          return null;
        }
        MethodVisitor next = super.visitMethod(access, name, type, generic, thrown);
        return mayHaveSubroutines ? new JSRInlinerAdapter(next, access, name, type, generic, thrown) : next;
      }
    };
    new ClassReader(bytes).accept(methods, flags);
    Inlining.restoreLines(node);
    return node;
  }

  private static Json failure(Throwable error) {
    Throwable cause = error;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new Json().open().add("Failure").add(cause.toString()).close();
  }
}
