package guideforce;

import java.util.List;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import soot.Body;
import soot.Scene;
import soot.SootClass;
import soot.SootMethod;
import soot.Type;
import soot.asm.AsmMethodSource;
import soot.asm.AsmUtil;
import soot.options.Options;

/**
 * Has Soot turn one method's bytecode into Jimple.
 *
 * <p>Soot's clean-up and typing passes are off: the translator renames locals itself and needs no
 * types for them. So Soot loads no class, its one Scene is only a table of names, and a missing
 * dependency cannot change a body.
 */
final class Lowering {
  private static final SootClass HOLDER = configure();

  private Lowering() {}

  /** For one thread at a time. */
  static Body jimple(String owner, MethodNode node) throws AnalyzerException {
    Narrowing.rewrite(node);
    StackSpiller.rewrite(owner, node);
    List<Type> types = AsmUtil.toJimpleDesc(node.desc, com.google.common.base.Optional.absent());
    Type returns = types.remove(types.size() - 1);
    SootMethod method = new SootMethod(node.name, types, returns, node.access);
    method.setDeclaringClass(HOLDER);
    method.setDeclared(true);
    return new AsmMethodSource(node.maxLocals, node.instructions, null, node.tryCatchBlocks, null)
        .getBody(method, "jb");
  }

  private static SootClass configure() {
    Options options = Options.v();
    options.set_allow_phantom_refs(true);
    options.set_keep_line_number(true);
    options.setPhaseOption("jb", "enabled:false");
    return Scene.v().getSootClass("guideforce$holder");
  }
}
