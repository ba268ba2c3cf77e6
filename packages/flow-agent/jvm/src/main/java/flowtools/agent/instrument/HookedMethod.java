package flowtools.agent.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Wraps an instance method in the calls that {@link FlowHook} describes. Its parameters must be
 * objects or ints, and its result an object or void.
 */
final class HookedMethod extends MethodVisitor {
  static final String TYPE = "java/lang/FlowHook";

  private static final String OBJECT = "java/lang/Object";
  private static final int STACK_AT_ENTRY = 5;
  private static final int STACK_AT_EXIT = 2;

  private final String hook;
  private final Type[] parameters;
  private final boolean hasFrames;

  /** The local that holds the call, behind the method's own. */
  private final int call;

  private final Label start = new Label();

  HookedMethod(MethodVisitor out, MethodCode code) {
    super(Opcodes.ASM9, out);
    this.hook = code.name;
    this.parameters = Type.getArgumentTypes(code.descriptor);
    this.call = code.maxLocals;
    this.hasFrames = code.typeChecked;
  }

  @Override
  public void visitCode() {
    mv.visitCode();
    mv.visitLdcInsn(hook);
    mv.visitIntInsn(Opcodes.BIPUSH, parameters.length + 1);
    mv.visitTypeInsn(Opcodes.ANEWARRAY, OBJECT);
    for (int i = 0; i <= parameters.length; i++) {
      mv.visitInsn(Opcodes.DUP);
      mv.visitIntInsn(Opcodes.BIPUSH, i);
      load(i);
      // hook, values, values, i, value
      mv.visitInsn(Opcodes.AASTORE);
    }
    invoke(TYPE, "enter", "(Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/Object;");
    mv.visitVarInsn(Opcodes.ASTORE, call);
    mv.visitLabel(start);
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.RETURN || opcode == Opcodes.ARETURN) {
      mv.visitInsn(opcode == Opcodes.RETURN ? Opcodes.ACONST_NULL : Opcodes.DUP);
      leave();
    }
    mv.visitInsn(opcode);
  }

  @Override
  public void visitFrame(int type, int localCount, Object[] locals, int stackSize, Object[] stack) {
    List<Object> all = new ArrayList<>();
    int slots = 0;
    for (int i = 0; i < localCount; i++) {
      all.add(locals[i]);
      slots += Opcodes.LONG.equals(locals[i]) || Opcodes.DOUBLE.equals(locals[i]) ? 2 : 1;
    }
    for (; slots < call; slots++) {
      all.add(Opcodes.TOP);
    }
    all.add(OBJECT);
    mv.visitFrame(type, all.size(), all.toArray(), stackSize, stack);
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    Label handler = new Label();
    mv.visitLabel(handler);
    // Added last, so that the method's own handlers come first.
    mv.visitTryCatchBlock(start, handler, handler, null);
    if (hasFrames) {
      visitFrame(Opcodes.F_NEW, 0, null, 1, new Object[] {"java/lang/Throwable"});
    }
    mv.visitInsn(Opcodes.DUP);
    leave();
    mv.visitInsn(Opcodes.ATHROW);
    mv.visitMaxs(Math.max(maxStack + STACK_AT_EXIT, STACK_AT_ENTRY), call + 1);
  }

  private void load(int local) {
    if (local > 0 && parameters[local - 1].getSort() == Type.INT) {
      mv.visitVarInsn(Opcodes.ILOAD, local);
      invoke("java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;");
    } else {
      mv.visitVarInsn(Opcodes.ALOAD, local);
    }
  }

  private void leave() {
    mv.visitVarInsn(Opcodes.ALOAD, call);
    // outcome, call
    invoke(TYPE, "leave", "(Ljava/lang/Object;Ljava/lang/Object;)V");
  }

  private void invoke(String owner, String name, String descriptor) {
    mv.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }
}
