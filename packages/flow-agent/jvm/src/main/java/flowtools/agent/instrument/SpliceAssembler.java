package flowtools.agent.instrument;

import jdk.internal.vm.annotation.DontInline;
import org.objectweb.asm.Opcodes;

/** Writes a probe's instructions as bytes. No local may need a wide instruction. */
final class SpliceAssembler implements Assembler {
  /** Each load and store has a one-byte form for this many locals. */
  private static final int SHORT_FORMS = 4;

  private final AddedConstants constants;
  private final Bytes out;

  SpliceAssembler(AddedConstants constants, Bytes out) {
    this.constants = constants;
    this.out = out;
  }

  @Override
  public void instruction(int opcode) {
    out.u1(opcode);
  }

  /** In the one-byte form where there is one, since the JIT inlines by size. */
  @Override
  public void variable(int opcode, int local) {
    if (local >= SHORT_FORMS) {
      out.u1(opcode).u1(local);
    } else if (opcode < Opcodes.ISTORE) {
      out.u1(Instructions.ILOAD_0 + SHORT_FORMS * (opcode - Opcodes.ILOAD) + local);
    } else {
      out.u1(Instructions.ISTORE_0 + SHORT_FORMS * (opcode - Opcodes.ISTORE) + local);
    }
  }

  @Override
  public void constant(Object value) {
    out.u1(Instructions.LDC_W).u2(constants.integer((Integer) value));
  }

  @Override
  @DontInline
  public void member(int opcode, String name, String descriptor) {
    int tag = opcode <= Opcodes.PUTFIELD ? ConstantPool.FIELD : ConstantPool.METHOD;
    out.u1(opcode).u2(constants.member(tag, name, descriptor));
  }
}
