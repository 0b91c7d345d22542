package guideforce;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Spells out that an int is cut down when it is stored or returned as a byte, char or short.
 *
 * <p>The JVM does this by itself, so an optimiser may leave out the conversion that javac writes.
 */
final class Narrowing {
  private Narrowing() {}

  static void rewrite(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int conversion = switch (instruction.getOpcode()) {
        case Opcodes.BASTORE -> Opcodes.I2B;
        case Opcodes.CASTORE -> Opcodes.I2C;
        case Opcodes.SASTORE -> Opcodes.I2S;
        case Opcodes.PUTFIELD, Opcodes.PUTSTATIC -> to(Type.getType(((FieldInsnNode) instruction).desc));
        case Opcodes.IRETURN -> to(Type.getReturnType(method.desc));
        default -> Opcodes.NOP;
      };
      if (conversion != Opcodes.NOP && !isNarrow(instruction.getPrevious(), conversion)) {
        method.instructions.insertBefore(instruction, new InsnNode(conversion));
      }
    }
  }

  /** Whether the conversion cannot change what the instruction pushes. */
  private static boolean isNarrow(AbstractInsnNode source, int conversion) {
    int opcode = source == null ? Opcodes.NOP : source.getOpcode();
    return conversion == switch (opcode) {
      case Opcodes.BALOAD -> Opcodes.I2B;
      case Opcodes.CALOAD -> Opcodes.I2C;
      case Opcodes.SALOAD -> Opcodes.I2S;
      case Opcodes.GETFIELD, Opcodes.GETSTATIC -> to(Type.getType(((FieldInsnNode) source).desc));
      case Opcodes.ICONST_0, Opcodes.ICONST_1 -> conversion;
      default -> source instanceof MethodInsnNode call ? to(Type.getReturnType(call.desc)) : opcode;
    };
  }

  private static int to(Type type) {
    return switch (type.getSort()) {
      case Type.BYTE -> Opcodes.I2B;
      case Type.CHAR -> Opcodes.I2C;
      case Type.SHORT -> Opcodes.I2S;
      default -> Opcodes.NOP;
    };
  }
}
