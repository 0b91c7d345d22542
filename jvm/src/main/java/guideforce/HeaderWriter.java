package guideforce;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes a class's declarations as {@code guideforce/jimple/classes.py} reads them. */
final class HeaderWriter {
  private final Json out;
  private final ClassNode node;

  HeaderWriter(Json out, ClassNode node) {
    this.out = out;
    this.node = node;
  }

  void write() {
    out.open().add("ClassInfo").add(Constants.className(node.name));
    out.add(Constants.className(node.superName));
    out.list(node.interfaces, name -> out.add(Constants.className(name)));
    out.add(node.access).add(node.sourceFile);
    out.add(node.outerClass != null).add(node.permittedSubclasses != null);
    annotations(node.visibleAnnotations, node.invisibleAnnotations);
    out.list(node.fields, this::field);
    out.list(node.methods, this::method);
    out.list(DynamicSites.extract(node), this::site);
    references();
    out.close();
  }

  private void field(FieldNode field) {
    out.open().add(field.name).add(Type.getType(field.desc).getClassName()).add(field.access);
    if (field.value == null) {
      out.nothing();
    } else {
      Constants.literal(out, field.value);
    }
    annotations(field.visibleAnnotations, field.invisibleAnnotations);
    out.close();
  }

  private void method(MethodNode method) {
    Constants.method(out.open(), node.name, method.name, method.desc);
    out.add(method.access).add(firstLine(method));
    out.list(method.exceptions, name -> out.add(Constants.className(name)));
    annotations(method.visibleAnnotations, method.invisibleAnnotations);
    out.open();
    if (method.visibleParameterAnnotations != null || method.invisibleParameterAnnotations != null) {
      int count = Type.getArgumentCount(method.desc);
      // Compilers leave a constructor's leading synthetic parameters out of these tables.
      int listed = Math.max(method.visibleAnnotableParameterCount, method.invisibleAnnotableParameterCount);
      int skipped = listed == 0 ? 0 : count - listed;
      for (int i = 0; i < count; i++) {
        annotations(
            at(method.visibleParameterAnnotations, i - skipped),
            at(method.invisibleParameterAnnotations, i - skipped));
      }
    }
    out.close().add(Inlining.isInline(method)).close();
  }

  private void site(DynamicSites.Site site) {
    out.open().add(site.method()).add(site.line());
    Constants.method(out, node.name, site.name(), site.descriptor());
    out.add(Constants.className(site.bootstrap().getOwner()) + "#" + site.bootstrap().getName());
    out.list(site.arguments(), argument -> Constants.argument(out, argument));
    out.close();
  }

  /** The methods that the code calls, and the fields that it sets outside their initialisers. */
  private void references() {
    Set<String> calls = new LinkedHashSet<>();
    Set<String> writes = new LinkedHashSet<>();
    Set<String> fieldWrites = new LinkedHashSet<>();
    for (MethodNode method : node.methods) {
      boolean constructor = method.name.equals("<init>");
      boolean initialiser = method.name.equals("<clinit>");
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && !call.owner.equals(DynamicSites.OWNER)) {
          calls.add(Constants.className(call.owner) + "#" + call.name);
        } else if (instruction instanceof FieldInsnNode access
            && access.getOpcode() == Opcodes.PUTSTATIC
            && !(initialiser && access.owner.equals(node.name))) {
          writes.add(Constants.className(access.owner) + "#" + access.name);
        } else if (instruction instanceof FieldInsnNode access
            && access.getOpcode() == Opcodes.PUTFIELD
            && !(constructor && access.owner.equals(node.name))) {
          fieldWrites.add(access.name);
        }
      }
    }
    out.list(calls, out::add).list(writes, out::add).list(fieldWrites, out::add);
  }

  private void annotations(List<AnnotationNode> visible, List<AnnotationNode> invisible) {
    List<AnnotationNode> all = new ArrayList<>(visible == null ? List.of() : visible);
    all.addAll(invisible == null ? List.of() : invisible);
    out.list(all, annotation -> out.add(Type.getType(annotation.desc).getClassName()));
  }

  private static List<AnnotationNode> at(List<AnnotationNode>[] table, int index) {
    return table == null || index < 0 || index >= table.length ? null : table[index];
  }

  private static int firstLine(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }
}
