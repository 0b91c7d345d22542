package guideforce;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Numbers a class's {@code invokedynamic} instructions and dynamic constants.
 *
 * <p>Soot drops the arguments of dynamic constants, so the header describes each site in full and
 * the body only refers to it, by a static call to {@link #OWNER} named after the site's number.
 */
final class DynamicSites {
  static final String OWNER = "guideforce$dynamic";

  record Site(int method, int line, String name, String descriptor, Handle bootstrap, List<Object> arguments) {}

  private DynamicSites() {}

  /** Replaces each site by its numbered call, and returns the sites in that order. */
  static List<Site> extract(ClassNode node) {
    List<Site> sites = new ArrayList<>();
    for (int index = 0; index < node.methods.size(); index++) {
      MethodNode method = node.methods.get(index);
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        }
        Site site = siteOf(instruction, index, line);
        if (site != null) {
          String number = Integer.toString(sites.size());
          method.instructions.set(
              instruction, new MethodInsnNode(Opcodes.INVOKESTATIC, OWNER, number, site.descriptor()));
          sites.add(site);
        }
      }
    }
    return sites;
  }

  private static Site siteOf(AbstractInsnNode instruction, int method, int line) {
    if (instruction instanceof InvokeDynamicInsnNode call) {
      return new Site(method, line, call.name, call.desc, call.bsm, List.of(call.bsmArgs));
    }
    if (instruction instanceof LdcInsnNode load && load.cst instanceof ConstantDynamic constant) {
      String descriptor = "()" + constant.getDescriptor();
      return new Site(
          method, line, constant.getName(), descriptor, constant.getBootstrapMethod(), List.of(constant));
    }
    return null;
  }
}
