package flowtools.agent.instrument;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Passes a probe's instructions to ASM. */
final class AsmAssembler implements Assembler {
  private final MethodVisitor out;

  AsmAssembler(MethodVisitor out) {
    this.out = out;
  }

  @Override
  public void instruction(int opcode) {
    out.visitInsn(opcode);
  }

  @Override
  public void variable(int opcode, int local) {
    out.visitVarInsn(opcode, local);
  }

  @Override
  public void constant(Object value) {
    out.visitLdcInsn(value);
  }

  @Override
  public void member(int opcode, String name, String descriptor) {
    if (opcode <= Opcodes.PUTFIELD) {
      out.visitFieldInsn(opcode, Probe.TYPE, name, descriptor);
    } else {
      out.visitMethodInsn(opcode, Probe.TYPE, name, descriptor, false);
    }
  }
}
