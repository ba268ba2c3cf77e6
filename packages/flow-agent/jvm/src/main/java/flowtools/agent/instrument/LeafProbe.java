package flowtools.agent.instrument;

import flowtools.agent.output.Events;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** One call at the start of {@link LeafCode}, which stays small enough for the JIT to inline. */
final class LeafProbe extends MethodVisitor {
  private final int id;

  LeafProbe(MethodVisitor out, int id) {
    super(Opcodes.ASM9, out);
    this.id = id;
  }

  @Override
  public void visitCode() {
    mv.visitCode();
    mv.visitLdcInsn(Events.code(id));
    // code
    mv.visitMethodInsn(Opcodes.INVOKESTATIC, MethodProbes.PROBE, "leaf", "(I)V", false);
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    mv.visitMaxs(Math.max(maxStack, 1), maxLocals);
  }
}
