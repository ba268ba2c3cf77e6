package flowtools.agent.instrument;

import flowtools.agent.output.Events;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Wraps a method's code as shown in {@link FlowProbe}. The two new locals follow the method's own,
 * whose numbers appear in NullPointerException messages. Nothing is put into a {@code finally}
 * handler: an instruction that may throw there keeps synchronized blocks from the JIT.
 */
class MethodProbes extends MethodVisitor {
  static final String PROBE = "java/lang/FlowProbe";

  private static final int EXTRA_LOCALS = 2;
  private static final int EXTRA_STACK = 4;
  private static final int MAX_SLOTS = 0xffff;

  final int probeLocal;
  final int outerLocal;
  private final int id;
  private final MethodCode code;
  private final Label entry = new Label();
  private final Label body = new Label();

  /** Null unless constructors are recorded. */
  private final Set<Label> catchBlocks;

  private boolean atCatchBlock;

  MethodProbes(MethodVisitor out, int id, MethodCode code, boolean withConstructors) {
    super(Opcodes.ASM9, out);
    this.catchBlocks = withConstructors ? new HashSet<>() : null;
    this.id = id;
    this.probeLocal = code.maxLocals;
    this.outerLocal = code.maxLocals + 1;
    this.code = code;
  }

  @Override
  public void visitCode() {
    mv.visitCode();
    mv.visitLabel(entry);
    emitEnter();
    mv.visitInsn(Opcodes.DUP);
    // probe, probe
    mv.visitVarInsn(Opcodes.ASTORE, probeLocal);
    mv.visitFieldInsn(Opcodes.GETFIELD, PROBE, "outer", "I");
    // outer
    mv.visitVarInsn(Opcodes.ISTORE, outerLocal);
    mv.visitLabel(body);
  }

  /** Leaves the probe on the stack. */
  void emitEnter() {
    if (id > Events.MAX_CODED_ID) {
      emitEnterById(null);
      return;
    }
    mv.visitLdcInsn(Events.code(id));
    // code
    mv.visitMethodInsn(Opcodes.INVOKESTATIC, PROBE, "enter", "(I)L" + PROBE + ";", false);
  }

  final void emitEnterById(String constructedType) {
    mv.visitLdcInsn(id);
    if (constructedType == null) {
      mv.visitInsn(Opcodes.ACONST_NULL);
    } else {
      mv.visitLdcInsn(constructedType);
    }
    // ID, type
    mv.visitMethodInsn(
        Opcodes.INVOKESTATIC, PROBE, "enter", "(ILjava/lang/String;)L" + PROBE + ";", false);
  }

  /** A catch block closes any constructor whose {@code super(...)} threw. */
  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    if (type != null && catchBlocks != null) {
      catchBlocks.add(handler);
    }
    mv.visitTryCatchBlock(start, end, handler, type);
  }

  @Override
  public void visitLabel(Label label) {
    mv.visitLabel(label);
    // The label's frame, where there are frames, must come first.
    atCatchBlock = catchBlocks != null && catchBlocks.contains(label);
    if (atCatchBlock && !code.typeChecked) {
      emitOwnDepth();
    }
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
      emitExit();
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
    int own = localCount + probeLocal - slots;
    Object[] all = Arrays.copyOf(locals, own + EXTRA_LOCALS);
    Arrays.fill(all, localCount, own, Opcodes.TOP);
    all[own] = PROBE;
    all[own + 1] = Opcodes.INTEGER;
    mv.visitFrame(kind, all.length, all, stackSize, stack);
    if (atCatchBlock) {
      atCatchBlock = false;
      emitOwnDepth();
    }
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    if (maxLocals + EXTRA_LOCALS > MAX_SLOTS) {
      throw new IllegalStateException("a method has no local variable to spare");
    }
    // Handlers that are added last are tried last, after the method's own.
    emitHandlers();
    mv.visitMaxs(Math.min(maxStack + EXTRA_STACK, MAX_SLOTS), maxLocals + EXTRA_LOCALS);
  }

  void emitHandlers() {
    Label handler = new Label();
    emitHandler(handler);
    mv.visitTryCatchBlock(body, handler, handler, null);
  }

  final void emitHandler(Label handler, Object... locals) {
    mv.visitLabel(handler);
    visitFrame(Opcodes.F_NEW, locals.length, locals, 1, new Object[] {"java/lang/Throwable"});
    // exception
    emitExit();
    mv.visitInsn(Opcodes.ATHROW);
  }

  final void emitOwnDepth() {
    mv.visitVarInsn(Opcodes.ALOAD, probeLocal);
    mv.visitVarInsn(Opcodes.ILOAD, outerLocal);
    mv.visitInsn(Opcodes.ICONST_1);
    mv.visitInsn(Opcodes.IADD);
    mv.visitLdcInsn(Integer.MAX_VALUE);
    // probe, outer + 1, a mask that drops the mark of an outer delegation
    mv.visitInsn(Opcodes.IAND);
    mv.visitFieldInsn(Opcodes.PUTFIELD, PROBE, "depth", "I");
  }

  private void emitExit() {
    mv.visitVarInsn(Opcodes.ALOAD, probeLocal);
    mv.visitVarInsn(Opcodes.ILOAD, outerLocal);
    // ..., probe, outer
    mv.visitFieldInsn(Opcodes.PUTFIELD, PROBE, "depth", "I");
  }
}
