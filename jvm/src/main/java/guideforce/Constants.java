package guideforce;

import java.util.Arrays;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes names and constant-pool entries as {@code guideforce/names.py} and its users read them. */
final class Constants {
  private Constants() {}

  static String className(String internalName) {
    return internalName == null ? null : Type.getObjectType(internalName).getClassName();
  }

  static void method(Json out, String owner, String name, String descriptor) {
    out.open().add(className(owner)).add(name);
    out.list(Arrays.asList(Type.getArgumentTypes(descriptor)), type -> out.add(type.getClassName()));
    out.add(Type.getReturnType(descriptor).getClassName()).close();
  }

  /** A constant's type and value. The value is null where JSON cannot carry it exactly. */
  static void literal(Json out, Object value) {
    out.open();
    if (value instanceof Integer number) {
      out.add("int").add(number.longValue());
    } else if (value instanceof Long number) {
      out.add("long").add(number.longValue());
    } else if (value instanceof Float) {
      out.add("float").add(value.toString());
    } else if (value instanceof Double) {
      out.add("double").add(value.toString());
    } else if (value instanceof String string) {
      out.add("java.lang.String").add(hasLoneSurrogate(string) ? null : string);
    } else if (value instanceof Type type && type.getSort() != Type.METHOD) {
      out.add("java.lang.Class").add(type.getClassName());
    } else {
      out.add(value instanceof Type ? "java.lang.invoke.MethodType" : "java.lang.invoke.MethodHandle");
      out.nothing();
    }
    out.close();
  }

  /** A static argument of a bootstrap method. */
  static void argument(Json out, Object value) {
    out.open();
    if (value instanceof Handle handle) {
      boolean isField = handle.getTag() <= Opcodes.H_PUTSTATIC;
      out.add("Handle").add(handle.getTag());
      method(out, handle.getOwner(), handle.getName(), (isField ? "()" : "") + handle.getDesc());
    } else if (value instanceof Type type && type.getSort() == Type.METHOD) {
      method(out.add("MethodType"), "java/lang/Object", "", type.getDescriptor());
    } else if (value instanceof ConstantDynamic computed) {
      out.add("Computed").add(computed.getName()).open();
      for (int i = 0; i < computed.getBootstrapMethodArgumentCount(); i++) {
        argument(out, computed.getBootstrapMethodArgument(i));
      }
      out.close();
    } else {
      literal(out.add("Literal"), value);
    }
    out.close();
  }

  private static boolean hasLoneSurrogate(String string) {
    for (int i = 0; i < string.length(); ) {
      int point = string.codePointAt(i);
      if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
        return true;
      }
      i += Character.charCount(point);
    }
    return false;
  }
}
