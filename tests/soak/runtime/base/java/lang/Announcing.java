package java.lang;

import jdk.internal.org.objectweb.asm.*;

/** Makes each method call `Calls.entered` first. It is in the JDK's module, to use the JDK's ASM. */
public final class Announcing {
    public static byte[] instrumented(byte[] code) {
        var writer = new ClassWriter(0);
        new ClassReader(code).accept(new ClassVisitor(Opcodes.ASM8, writer) {
            /** This ASM cannot write that a class is sealed, and no run depends on it. */
            @Override
            @Deprecated
            public void visitPermittedSubclassExperimental(String name) {}

            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new MethodVisitor(api, super.visitMethod(access, name, type, generic, thrown)) {
                    @Override
                    public void visitCode() {
                        super.visitCode();
                        visitMethodInsn(Opcodes.INVOKESTATIC, "soak/Calls", "entered", "()V", false);
                    }
                };
            }
        }, 0);
        return writer.toByteArray();
    }
}
