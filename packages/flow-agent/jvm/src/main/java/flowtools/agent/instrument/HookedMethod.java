package flowtools.agent.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Wraps a method or a constructor in the calls that {@link FlowHook} describes, for one hook. */
final class HookedMethod extends MethodVisitor {
  static final String TYPE = "java/lang/FlowHook";

  private static final String OBJECT = "java/lang/Object";
  private static final int STACK_AT_ENTRY = 6;
  private static final int STACK_AT_EXIT = 3;

  private final int number;
  private final MethodCode code;
  private final boolean isConstructor;

  /** The local that holds the {@link FlowHook.Exit}, behind all others. */
  private final int exit;

  private final Label start = new Label();

  /** An optimizer may reuse a constructor's local 0. Its result is then null. */
  private boolean hasLostThis;

  HookedMethod(MethodVisitor out, MethodCode code, int number, int freeLocal) {
    super(Opcodes.ASM9, out);
    this.number = number;
    this.code = code;
    this.isConstructor = code.name.equals("<init>");
    this.exit = freeLocal;
  }

  @Override
  public void visitCode() {
    Type[] parameters = Type.getArgumentTypes(code.descriptor);
    boolean isStatic = (code.access & Opcodes.ACC_STATIC) != 0;
    mv.visitCode();
    mv.visitIntInsn(Opcodes.SIPUSH, number);
    mv.visitIntInsn(Opcodes.SIPUSH, parameters.length + 1);
    mv.visitTypeInsn(Opcodes.ANEWARRAY, OBJECT);
    if (!isStatic && !isConstructor) {
      storeValue(0, Type.getObjectType(OBJECT), 0);
    }
    for (int i = 0, local = isStatic ? 0 : 1; i < parameters.length; i++) {
      storeValue(i + 1, parameters[i], local);
      local += parameters[i].getSize();
    }
    // number, values
    invoke(TYPE, "enter", "(I[Ljava/lang/Object;)Ljava/lang/Object;");
    mv.visitVarInsn(Opcodes.ASTORE, exit);
    mv.visitLabel(start);
  }

  @Override
  public void visitVarInsn(int opcode, int local) {
    hasLostThis |= local == 0 && opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
    mv.visitVarInsn(opcode, local);
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      pushResult();
      mv.visitVarInsn(Opcodes.ALOAD, exit);
      // result if any, result as an object, exit
      invoke(TYPE, "returned", "(Ljava/lang/Object;Ljava/lang/Object;)V");
    }
    mv.visitInsn(opcode);
  }

  @Override
  public void visitFrame(int type, int localCount, Object[] locals, int stackSize, Object[] stack) {
    hasLostThis |= localCount == 0 || Opcodes.TOP.equals(locals[0]);
    List<Object> all = new ArrayList<>();
    int slots = 0;
    for (int i = 0; i < localCount; i++) {
      all.add(locals[i]);
      slots += Opcodes.LONG.equals(locals[i]) || Opcodes.DOUBLE.equals(locals[i]) ? 2 : 1;
    }
    for (; slots < exit; slots++) {
      all.add(Opcodes.TOP);
    }
    all.add(OBJECT);
    mv.visitFrame(type, all.size(), all.toArray(), stackSize, stack);
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    if (!isConstructor) {
      emitCatch();
    }
    mv.visitMaxs(Math.max(maxStack + STACK_AT_EXIT, STACK_AT_ENTRY), exit + 1);
  }

  private void emitCatch() {
    Label handler = new Label();
    mv.visitLabel(handler);
    // Added last, so that the method's own handlers come first.
    mv.visitTryCatchBlock(start, handler, handler, null);
    if (code.typeChecked) {
      visitFrame(Opcodes.F_NEW, 0, null, 1, new Object[] {"java/lang/Throwable"});
    }
    mv.visitInsn(Opcodes.DUP);
    mv.visitVarInsn(Opcodes.ALOAD, exit);
    // thrown, thrown, exit
    invoke(TYPE, "threw", "(Ljava/lang/Throwable;Ljava/lang/Object;)V");
    mv.visitInsn(Opcodes.ATHROW);
  }

  private void storeValue(int index, Type type, int local) {
    mv.visitInsn(Opcodes.DUP);
    mv.visitIntInsn(Opcodes.SIPUSH, index);
    mv.visitVarInsn(type.getOpcode(Opcodes.ILOAD), local);
    box(type);
    // number, values, values, index, value
    mv.visitInsn(Opcodes.AASTORE);
  }

  private void pushResult() {
    Type result = Type.getReturnType(code.descriptor);
    if (isConstructor && !hasLostThis) {
      mv.visitVarInsn(Opcodes.ALOAD, 0);
    } else if (result.getSort() == Type.VOID) {
      mv.visitInsn(Opcodes.ACONST_NULL);
    } else {
      mv.visitInsn(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
      box(result);
    }
  }

  /** Makes an object of the value on top of the stack: {@code J} takes {@code Long.valueOf}. */
  private void box(Type type) {
    int primitive = "ZCBSIFJD".indexOf(type.getDescriptor().charAt(0));
    if (primitive >= 0) {
      String[] boxes = {
        "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double"
      };
      String box = "java/lang/" + boxes[primitive];
      invoke(box, "valueOf", "(" + type.getDescriptor() + ")L" + box + ";");
    }
  }

  private void invoke(String owner, String name, String descriptor) {
    mv.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }
}
