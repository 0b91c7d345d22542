package guideforce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Rewrites bytecode so that the operand stack is empty between basic blocks.
 *
 * <p>Soot emits an expression only when its value is consumed. A call therefore gets the line of its
 * consumer, or is lost if a {@code throw} discards its result, and stacks that meet at a label are
 * merged by renaming. Likewise a read or a cast that is stored later moves past writes and out of its
 * trap. With results and pending operands held in locals, none of that arises.
 */
final class StackSpiller {
  /** Equal to every other reference, and told apart by identity. */
  private static final BasicValue NULL_CONSTANT = new BasicValue(BasicValue.REFERENCE_VALUE.getType());

  private final MethodNode method;
  private final InsnList code;
  private final int firstSpill;
  private int nextLocal;

  private StackSpiller(MethodNode method) {
    this.method = method;
    code = method.instructions;
    firstSpill = method.maxLocals;
    nextLocal = firstSpill + method.maxStack;
  }

  static void rewrite(String owner, MethodNode method) throws AnalyzerException {
    BasicInterpreter interpreter = new BasicInterpreter(Opcodes.ASM9) {
      @Override
      public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        boolean isNull = instruction.getOpcode() == Opcodes.ACONST_NULL;
        return isNull ? NULL_CONSTANT : super.newOperation(instruction);
      }
    };
    Frame<BasicValue>[] frames = new Analyzer<>(interpreter).analyze(owner, method);
    new StackSpiller(method).rewrite(frames);
  }

  private void rewrite(Frame<BasicValue>[] frames) {
    AbstractInsnNode[] instructions = code.toArray();
    // Soot converts every handler, even one that no run can enter.
    method.tryCatchBlocks.removeIf(block -> frames[code.indexOf(block.handler)] == null);
    Set<LabelNode> targets = new HashSet<>();
    for (int i = 0; i < instructions.length; i++) {
      if (frames[i] != null) {
        targets.addAll(targetsOf(instructions[i]));
      }
    }
    method.tryCatchBlocks.forEach(block -> targets.add(block.handler));
    boolean fallsThrough = true;
    int line = 0;
    for (int i = 0; i < instructions.length; i++) {
      AbstractInsnNode instruction = instructions[i];
      Frame<BasicValue> frame = frames[i];
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      }
      if (frame == null) {
        fallsThrough = false;
        if (!(instruction instanceof LabelNode)) {
          code.remove(instruction);
        }
        continue;
      }
      if (instruction instanceof LabelNode label && targets.contains(label)) {
        enter(label, frame, fallsThrough, line);
      } else if (!targetsOf(instruction).isEmpty()) {
        branch(instruction, frame);
      } else if (instruction instanceof MethodInsnNode call) {
        keepResult(call);
      } else if (instruction.getOpcode() == Opcodes.RETURN) {
        code.insertBefore(instruction, spill(frame));
      } else if (mayThrow(instruction.getOpcode())) {
        pin(instruction, frame, frames[i + 1]);
      }
      fallsThrough = fallsThrough(instruction);
    }
    separateHandlers();
    method.maxLocals = nextLocal;
  }

  private void enter(LabelNode label, Frame<BasicValue> frame, boolean fallsThrough, int line) {
    if (fallsThrough) {
      code.insertBefore(label, spill(frame));
    }
    // Soot converts a block once for each edge into it; behind a jump of its own there is one edge.
    LabelNode body = new LabelNode();
    InsnList entry = new InsnList();
    entry.add(new JumpInsnNode(Opcodes.GOTO, body));
    entry.add(body);
    entry.add(new LineNumberNode(line, body));
    entry.add(new InsnNode(Opcodes.NOP));
    entry.add(reload(frame, 0, frame.getStackSize()));
    code.insert(label, entry);
  }

  private void branch(AbstractInsnNode instruction, Frame<BasicValue> frame) {
    int opcode = instruction.getOpcode();
    boolean compares = opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE;
    int pending = frame.getStackSize() - (opcode == Opcodes.GOTO ? 0 : compares ? 2 : 1);
    if (pending > 0) {
      InsnList before = spill(frame);
      before.add(reload(frame, pending, frame.getStackSize()));
      code.insertBefore(instruction, before);
      if (fallsThrough(instruction)) {
        code.insert(instruction, reload(frame, 0, pending));
      }
    }
  }

  private void keepResult(MethodInsnNode call) {
    Type type = Type.getReturnType(call.desc);
    if (type.getSort() == Type.VOID) {
      return;
    }
    InsnList after = new InsnList();
    after.add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), nextLocal));
    after.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), nextLocal++));
    code.insert(call, after);
  }

  private void pin(AbstractInsnNode instruction, Frame<BasicValue> before, Frame<BasicValue> after) {
    int size = before.getStackSize();
    if (readsElement(instruction.getOpcode()) && before.getStack(size - 2) == NULL_CONSTANT) {
      // Soot takes an element of the constant null for null, where the JVM throws.
      code.insertBefore(instruction, spill(before));
      code.insertBefore(instruction, reload(before, 0, size));
    }
    int next = instruction.getNext().getOpcode();
    if (next < Opcodes.ISTORE || next > Opcodes.ASTORE) {
      boolean isWide = after.getStack(after.getStackSize() - 1).getSize() == 2;
      code.insert(instruction, new InsnNode(isWide ? Opcodes.POP2 : Opcodes.POP));
      code.insert(instruction, new InsnNode(isWide ? Opcodes.DUP2 : Opcodes.DUP));
    }
  }

  /** Gives each trap an entry of its own, which spills the exception and jumps to the handler. */
  private void separateHandlers() {
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      LabelNode entry = new LabelNode();
      code.add(entry);
      code.add(new VarInsnNode(Opcodes.ASTORE, firstSpill));
      code.add(new JumpInsnNode(Opcodes.GOTO, block.handler));
      block.handler = entry;
    }
  }

  private InsnList spill(Frame<BasicValue> frame) {
    InsnList stores = new InsnList();
    for (int i = frame.getStackSize() - 1; i >= 0; i--) {
      Type type = frame.getStack(i).getType();
      // A plain store would move the expression here; duplicating it pins it where it stands.
      stores.add(new InsnNode(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP));
      stores.add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), firstSpill + i));
      stores.add(new InsnNode(type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP));
    }
    return stores;
  }

  private InsnList reload(Frame<BasicValue> frame, int from, int to) {
    InsnList loads = new InsnList();
    for (int i = from; i < to; i++) {
      loads.add(new VarInsnNode(frame.getStack(i).getType().getOpcode(Opcodes.ILOAD), firstSpill + i));
    }
    return loads;
  }

  /** Whether an instruction that is not a call gives a value, and may throw instead. */
  private static boolean mayThrow(int opcode) {
    return switch (opcode) {
      case Opcodes.GETFIELD, Opcodes.GETSTATIC, Opcodes.ARRAYLENGTH, Opcodes.CHECKCAST, Opcodes.INSTANCEOF,
          Opcodes.IDIV, Opcodes.LDIV, Opcodes.IREM, Opcodes.LREM,
          Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY -> true;
      default -> readsElement(opcode);
    };
  }

  private static boolean readsElement(int opcode) {
    return opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD;
  }

  private static boolean fallsThrough(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return !(opcode >= Opcodes.GOTO && opcode <= Opcodes.RETURN) && opcode != Opcodes.ATHROW;
  }

  private static List<LabelNode> targetsOf(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      return List.of(jump.label);
    }
    if (instruction instanceof TableSwitchInsnNode table) {
      return with(table.dflt, table.labels);
    }
    if (instruction instanceof LookupSwitchInsnNode lookup) {
      return with(lookup.dflt, lookup.labels);
    }
    return List.of();
  }

  private static List<LabelNode> with(LabelNode first, List<LabelNode> rest) {
    List<LabelNode> all = new ArrayList<>(rest);
    all.add(first);
    return all;
  }
}
