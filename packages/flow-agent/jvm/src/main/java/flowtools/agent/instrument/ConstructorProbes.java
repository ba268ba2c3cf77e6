package flowtools.agent.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;

/**
 * Places a {@link Probe.Constructor}. Code before and after {@code super(...)} needs a handler
 * each, and no handler may cover the call itself, which {@link FlowProbe#delegate} announces
 * instead.
 */
final class ConstructorProbes extends MethodProbes {
  private final Probe.Constructor probe;
  private final Label beforeSuper = new Label();
  private final Label afterSuper = new Label();

  /** Where each stretch of code starts, and its handler or null. */
  private final List<Label> starts = new ArrayList<>();

  private final List<Label> handlers = new ArrayList<>();

  /** Runs just before this visitor, and holds the types as each instruction finds them. */
  private AnalyzerAdapter types;

  private ConstructorProbes(MethodVisitor out, Probe.Constructor probe, MethodCode code) {
    super(out, probe, code);
    this.probe = probe;
  }

  static MethodVisitor visitor(
      MethodVisitor out, Probe.Constructor probe, MethodCode code, String owner) {
    ConstructorProbes probes = new ConstructorProbes(out, probe, code);
    probes.types = new AnalyzerAdapter(owner, code.access, code.name, code.descriptor, probes);
    return probes.types;
  }

  @Override
  public void visitCode() {
    super.visitCode();
    coverWith(beforeSuper);
  }

  @Override
  public void visitFrame(int kind, int localCount, Object[] locals, int stackSize, Object[] stack) {
    Label handler = afterSuper;
    for (int i = localCount - 1; i >= 0; i--) {
      if (locals[i] == Opcodes.UNINITIALIZED_THIS) {
        handler = i == 0 ? beforeSuper : null;
      }
    }
    coverWith(handler);
    super.visitFrame(kind, localCount, locals, stackSize, stack);
  }

  @Override
  public void visitVarInsn(int opcode, int local) {
    boolean overwritesThis = local == 0 && opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
    if (overwritesThis && handlers.get(handlers.size() - 1) == beforeSuper) {
      coverWith(null);
    }
    super.visitVarInsn(opcode, local);
  }

  @Override
  public void visitMethodInsn(int opcode, String owner, String name, String type, boolean itf) {
    if (!name.equals("<init>") || receiver(type) != Opcodes.UNINITIALIZED_THIS) {
      super.visitMethodInsn(opcode, owner, name, type, itf);
      return;
    }
    boolean mayThrow = !owner.equals("java/lang/Object");
    if (mayThrow) {
      probe.delegate(assembler, owner.replace('/', '.'));
    }
    coverWith(null);
    super.visitMethodInsn(opcode, owner, name, type, itf);
    coverWith(afterSuper);
    if (mayThrow) {
      probe.delegated(assembler);
    }
  }

  @Override
  void emitHandlers() {
    coverWith(null);
    for (int i = 0, last = starts.size() - 1; i < last; i++) {
      if (handlers.get(i) != null && starts.get(i).getOffset() < starts.get(i + 1).getOffset()) {
        mv.visitTryCatchBlock(starts.get(i), starts.get(i + 1), handlers.get(i), null);
      }
    }
    emitHandler(beforeSuper, Opcodes.UNINITIALIZED_THIS);
    emitHandler(afterSuper);
  }

  private Object receiver(String descriptor) {
    return types.stack.get(types.stack.size() - (Type.getArgumentsAndReturnSizes(descriptor) >> 2));
  }

  private void coverWith(Label handler) {
    if (handlers.isEmpty() || handlers.get(handlers.size() - 1) != handler) {
      Label start = new Label();
      mv.visitLabel(start);
      starts.add(start);
      handlers.add(handler);
    }
  }
}
