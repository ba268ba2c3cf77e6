package flowtools.agent.instrument;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypeReference;

/**
 * Places what goes at the start of a method's own handlers, for {@link MethodProbes}. Each closes
 * any constructor whose {@code super(...)} threw. One of the {@link CatchBlocks} then records:
 *
 * <pre>
 * try { probe.caught(e); } catch (Throwable stackOrHeapIsFull) {}
 * </pre>
 */
final class CatchProbes {
  /** The labels of that try and catch. */
  private static final class Guard {
    final Label start = new Label();
    final Label end = new Label();
    final Label handler = new Label();
  }

  private static final class Block {
    /** Where the block's own first instruction now is. */
    final Label body = new Label();

    /** Null if it is not recorded. */
    Guard guard;
  }

  private final MethodVisitor out;
  private final Assembler assembler;
  private final Probe probe;
  private final MethodCode code;

  /** By where a handler starts: among the method's bytes, and as ASM's label. */
  private final Map<Integer, Guard> guards = new HashMap<>();

  private final Map<Object, Block> blocks = new HashMap<>();

  private int entries;
  private Block awaitingFrame;

  CatchProbes(MethodVisitor out, Probe probe, MethodCode code) {
    this.out = out;
    this.assembler = new AsmAssembler(out);
    this.probe = probe;
    this.code = code;
  }

  /** They go first in the exception table, so that no handler of the method's sees our failure. */
  void addGuards() {
    for (int i = probe.catches.nextSetBit(0); i >= 0; i = probe.catches.nextSetBit(i + 1)) {
      Guard guard = new Guard();
      if (guards.putIfAbsent(handlerOf(i), guard) == null) {
        out.visitTryCatchBlock(guard.start, guard.end, guard.handler, null);
      }
    }
  }

  /** An annotation on a catch parameter refers to an entry of the table, by its index. */
  int moved(int reference) {
    int index = new TypeReference(reference).getTryCatchBlockIndex();
    return TypeReference.newTryCatchReference(index + guards.size()).getValue();
  }

  void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    Guard guard = guards.get(handlerOf(entries++));
    if (guard != null || type != null && probe.withConstructors) {
      blocks.putIfAbsent(handler, new Block());
      blocks.get(handler).guard = guard;
    }
    out.visitTryCatchBlock(start, end, handler, type);
  }

  /** The label's frame, where there are frames, must come first. */
  void afterLabel(Label label) {
    awaitingFrame = blocks.get(label);
    if (awaitingFrame != null && !code.typeChecked) {
      emit(null, null);
    }
  }

  /** The locals include the probe's. Both arrays are changed. */
  void visitFrame(Object[] locals, Object[] stack) {
    followNew(locals);
    followNew(stack);
    out.visitFrame(Opcodes.F_NEW, locals.length, locals, stack.length, stack);
    if (awaitingFrame != null) {
      emit(locals, stack[0]);
    }
  }

  /** A frame names an object under construction by its {@code new}, which may start a handler. */
  private void followNew(Object[] types) {
    for (int i = 0; i < types.length; i++) {
      if (types[i] instanceof Label && blocks.containsKey(types[i])) {
        types[i] = blocks.get(types[i]).body;
      }
    }
  }

  private void emit(Object[] locals, Object exception) {
    Block block = awaitingFrame;
    awaitingFrame = null;
    if (block.guard != null) {
      Label recorded = new Label();
      if (probe.withConstructors) {
        probe.ownDepth(assembler);
      }
      probe.saveCatch(assembler);
      out.visitLabel(block.guard.start);
      probe.recordCatch(assembler);
      out.visitLabel(block.guard.end);
      // C1 compiles no method that runs on into a handler.
      out.visitJumpInsn(Opcodes.GOTO, recorded);
      visitWithSaved(block.guard.handler, locals, exception, Probe.THROWABLE);
      out.visitInsn(Opcodes.POP);
      visitWithSaved(recorded, locals, exception);
      probe.restoreCatch(assembler);
    }
    // Also after a recording that failed halfway.
    probe.ownDepth(assembler);
    out.visitLabel(block.body);
  }

  private void visitWithSaved(Label label, Object[] locals, Object exception, Object... stack) {
    out.visitLabel(label);
    if (code.typeChecked) {
      Object[] all = Arrays.copyOf(locals, locals.length + 1);
      all[locals.length] = exception;
      out.visitFrame(Opcodes.F_NEW, all.length, all, stack.length, stack);
    }
  }

  private int handlerOf(int entry) {
    int entries = code.start + code.length + Layout.COUNT;
    return code.reader.readUnsignedShort(
        entries + entry * Layout.HANDLER_SIZE + Layout.HANDLER_TARGET);
  }
}
