package flowtools.agent.instrument;

import java.util.Arrays;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/**
 * Places a {@link Probe} with ASM. Nothing is put into a {@code finally} handler: an instruction
 * that may throw there keeps synchronized blocks from the JIT.
 */
class MethodProbes extends MethodVisitor {
  private static final int MAX_SLOTS = 0xffff;

  final Assembler assembler;
  private final Probe probe;
  private final MethodCode code;
  private final Label entry = new Label();
  private final Label body = new Label();
  private final CatchProbes catchProbes;

  MethodProbes(MethodVisitor out, Probe probe, MethodCode code) {
    super(Opcodes.ASM9, out);
    this.assembler = new AsmAssembler(out);
    this.probe = probe;
    this.code = code;
    this.catchProbes = new CatchProbes(out, probe, code);
  }

  @Override
  public void visitCode() {
    mv.visitCode();
    mv.visitLabel(entry);
    probe.entry(assembler);
    mv.visitLabel(body);
    catchProbes.addGuards();
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    catchProbes.visitTryCatchBlock(start, end, handler, type);
  }

  @Override
  public AnnotationVisitor visitTryCatchAnnotation(
      int reference, TypePath path, String descriptor, boolean visible) {
    return mv.visitTryCatchAnnotation(catchProbes.moved(reference), path, descriptor, visible);
  }

  @Override
  public void visitLabel(Label label) {
    mv.visitLabel(label);
    catchProbes.afterLabel(label);
  }

  @Override
  public void visitLineNumber(int line, Label start) {
    boolean first = start.getOffset() == body.getOffset();
    if (first && code.hasLineAtProbe()) {
      mv.visitLineNumber(line, entry);
    }
    if (!first || code.hasLineAfterProbe()) {
      mv.visitLineNumber(line, start);
    }
  }

  /** Parameters stay in scope from offset 0, where a debugger stops. */
  @Override
  public void visitLocalVariable(
      String name, String descriptor, String signature, Label start, Label end, int local) {
    Label from = start.getOffset() == body.getOffset() ? entry : start;
    mv.visitLocalVariable(name, descriptor, signature, from, end, local);
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      probe.exit(assembler);
    }
    mv.visitInsn(opcode);
  }

  @Override
  public void visitFrame(int kind, int localCount, Object[] locals, int stackSize, Object[] stack) {
    if (!code.typeChecked) {
      return;
    }
    int slots = localCount;
    for (int i = 0; i < localCount; i++) {
      if (locals[i] == Opcodes.LONG || locals[i] == Opcodes.DOUBLE) {
        slots++;
      }
    }
    int own = localCount + code.maxLocals - slots;
    Object[] added = probe.locals();
    Object[] all = Arrays.copyOf(locals, own + added.length);
    Arrays.fill(all, localCount, own, Opcodes.TOP);
    System.arraycopy(added, 0, all, own, added.length);
    catchProbes.visitFrame(all, Arrays.copyOf(stack, stackSize));
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    int allLocals = maxLocals + probe.addedSlots();
    if (allLocals > MAX_SLOTS) {
      throw new IllegalStateException("a method has no local variable to spare");
    }
    // Handlers that are added last are tried last, after the method's own.
    if (probe.hasHandler()) {
      emitHandlers();
    }
    mv.visitMaxs(Math.min(probe.maxStack(maxStack), MAX_SLOTS), allLocals);
  }

  void emitHandlers() {
    Label handler = new Label();
    emitHandler(handler);
    mv.visitTryCatchBlock(body, handler, handler, null);
  }

  final void emitHandler(Label handler, Object... locals) {
    visitWithException(handler, locals);
    if (probe.withThrows) {
      Label kept = new Label();
      probe.keepsThrows(assembler);
      mv.visitJumpInsn(Opcodes.IFEQ, kept);
      emitKeep(locals);
      visitWithException(kept, locals);
    }
    probe.handler(assembler);
  }

  private void emitKeep(Object[] locals) {
    Label call = new Label();
    Label called = new Label();
    Label overflow = new Label();
    Label keep = new Label();
    probe.saveThrow(assembler);
    mv.visitLabel(call);
    probe.takeClass(assembler);
    mv.visitLabel(called);
    mv.visitJumpInsn(Opcodes.GOTO, keep);
    visitWithSavedException(overflow, locals, Probe.THROWABLE);
    probe.takeThrowWhole(assembler);
    visitWithSavedException(keep, locals, Probe.OBJECT);
    probe.keepThrow(assembler);
    mv.visitTryCatchBlock(call, called, overflow, null);
  }

  /** The method's own locals are of one slot each here. */
  private void visitWithSavedException(Label label, Object[] locals, String onStack) {
    mv.visitLabel(label);
    if (code.typeChecked) {
      Object[] all = Arrays.copyOf(locals, code.maxLocals + probe.addedSlots());
      Arrays.fill(all, locals.length, code.maxLocals, Opcodes.TOP);
      System.arraycopy(Probe.LOCALS_WITH_EXCEPTION, 0, all, code.maxLocals, probe.addedSlots());
      mv.visitFrame(Opcodes.F_NEW, all.length, all, 1, new Object[] {onStack});
    }
  }

  private void visitWithException(Label label, Object[] locals) {
    mv.visitLabel(label);
    visitFrame(Opcodes.F_NEW, locals.length, locals, 1, new Object[] {Probe.THROWABLE});
  }
}
