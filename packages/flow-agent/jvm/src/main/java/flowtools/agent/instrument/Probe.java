package flowtools.agent.instrument;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SWAP;

import flowtools.agent.output.Events;
import java.util.BitSet;

/**
 * The code that is added to one method, as shown in {@link FlowProbe}. The rewriters only place it.
 * A new kind of probe is a subclass, and a case in {@link #of}.
 */
class Probe {
  static final String TYPE = "java/lang/FlowProbe";

  static final String THROWABLE = "java/lang/Throwable";
  static final String OBJECT = "java/lang/Object";

  private static final String RESULT = "L" + TYPE + ";";

  /** The probe and the outer depth. */
  private static final Object[] LOCALS = {TYPE, INTEGER};

  /** From {@link #saveThrow} to {@link #keepThrow}. */
  static final Object[] LOCALS_WITH_EXCEPTION = {TYPE, INTEGER, THROWABLE};

  /** The values that {@link #keepThrow} has on the stack at once. */
  private static final int KEEP_STACK = 4;

  private static final BitSet NO_CATCHES = new BitSet();

  final int id;

  /** They follow the method's own, whose numbers appear in NullPointerException messages. */
  final int probeLocal;

  final int outerLocal;

  /** Whether constructors are recorded, here or in any other class. */
  final boolean withConstructors;

  final boolean withThrows;
  private final boolean withTime;

  /** With {@code catches}, the entries of the exception table whose handlers are recorded. */
  final BitSet catches;

  final int window;

  Probe(int id, MethodCode code, Selection selection) {
    this.window = selection.window;
    this.id = id;
    this.probeLocal = code.maxLocals;
    this.outerLocal = code.maxLocals + 1;
    this.withConstructors = selection.options.constructors;
    this.withThrows = selection.options.marksThrows;
    this.withTime = selection.options.interval > 0;
    this.catches = selection.options.catches ? CatchBlocks.of(code) : NO_CATCHES;
  }

  /** Does nothing but run the static initializer. */
  static void initialize() {}

  static Probe of(int id, String className, MethodCode code, Selection selection) {
    if (code.name.equals("<init>") && code.typeChecked) {
      return new Constructor(id, code, selection, className);
    }
    boolean leaf = code.leaf && !(selection.options.marksThrows && LeafCode.mayThrow(code));
    return leaf && id <= Events.MAX_CODED_ID
        ? new Leaf(id, code, selection)
        : new Probe(id, code, selection);
  }

  /** The splicer places nothing but {@link #entry}, {@link #exit} and the handler. */
  boolean canBeSpliced() {
    return !withConstructors && catches.isEmpty();
  }

  /** The types of the added locals, of one slot each, as ASM's frames give them. */
  Object[] locals() {
    return LOCALS;
  }

  /** With {@code throws} or {@code catches}, a handler needs one more, for its exception. */
  final int addedSlots() {
    return locals().length + (withThrows && hasHandler() || !catches.isEmpty() ? 1 : 0);
  }

  /** An exit puts two values above the method's own, or above the exception; a delegation, four. */
  int maxStack(int own) {
    int added = withConstructors || !catches.isEmpty() ? 4 : 2;
    return Math.max(Math.max(own, 1) + added, withThrows ? KEEP_STACK : 0);
  }

  boolean hasHandler() {
    return true;
  }

  /** Goes before the method's first instruction. */
  void entry(Assembler out) {
    enter(out);
    out.instruction(DUP);
    // probe, probe
    out.variable(ASTORE, probeLocal);
    out.member(GETFIELD, "outer", "I");
    // outer
    out.variable(ISTORE, outerLocal);
    showDepth(out);
  }

  /** Goes before each return. */
  void exit(Assembler out) {
    out.variable(ALOAD, probeLocal);
    out.variable(ILOAD, outerLocal);
    // ..., probe, outer
    out.member(PUTFIELD, "depth", "I");
    showDepth(out);
  }

  /** See {@link FlowProbe#fence}. */
  final void showDepth(Assembler out) {
    if (withTime) {
      out.member(GETSTATIC, "fence", "I");
      out.instruction(POP);
    }
  }

  /**
   * With {@code throws}, the handler starts with this. Where it leaves 0, the rewriter jumps over
   * all from {@link #saveThrow} to {@link #keepThrow}. C2 compiles nothing behind a branch that was
   * never reached.
   */
  final void keepsThrows(Assembler out) {
    out.variable(ALOAD, probeLocal);
    out.member(GETFIELD, "throwMask", "I");
  }

  /** Sets the exception aside, for {@link #keepThrow} to go on with. */
  final void saveThrow(Assembler out) {
    out.instruction(DUP);
    // exception, exception
    out.variable(ASTORE, outerLocal + 1);
  }

  /** The stack may be full, so the rewriter covers this call with {@link #takeThrowWhole}. */
  final void takeClass(Assembler out) {
    // exception
    out.member(INVOKESTATIC, "classOf", "(Ljava/lang/Throwable;)Ljava/lang/Object;");
  }

  /** Leaves the exception itself in place of its class. */
  final void takeThrowWhole(Assembler out) {
    // the call's StackOverflowError
    out.instruction(POP);
    out.variable(ALOAD, outerLocal + 1);
  }

  /** See {@link FlowProbe#thrown}. Leaves the exception on the stack. */
  final void keepThrow(Assembler out) {
    out.variable(ALOAD, probeLocal);
    out.member(GETFIELD, "thrown", "[Ljava/lang/Object;");
    out.instruction(SWAP);
    out.variable(ILOAD, outerLocal);
    keepsThrows(out);
    // array, class, outer, mask
    out.instruction(IAND);
    out.instruction(SWAP);
    out.instruction(AASTORE);
    out.variable(ALOAD, probeLocal);
    out.instruction(ICONST_0);
    // probe, 0
    out.member(PUTFIELD, "limit", "I");
    out.variable(ALOAD, outerLocal + 1);
  }

  /** Catches all that the method throws. It may not call, since the stack may be full. */
  void handler(Assembler out) {
    // exception
    exit(out);
    out.instruction(ATHROW);
  }

  /** Starts a recorded catch block, by setting its exception aside. */
  final void saveCatch(Assembler out) {
    // exception
    out.variable(ASTORE, outerLocal + 1);
  }

  /** The stack may be full, so the rewriter covers this call with a handler that ignores that. */
  final void recordCatch(Assembler out) {
    out.variable(ALOAD, probeLocal);
    out.variable(ALOAD, outerLocal + 1);
    // probe, exception
    out.member(INVOKEVIRTUAL, "caught", "(Ljava/lang/Throwable;)V");
  }

  /** Leaves the exception on the stack alone, since the local would keep it from being freed. */
  final void restoreCatch(Assembler out) {
    out.variable(ALOAD, outerLocal + 1);
    out.instruction(ACONST_NULL);
    // exception, null
    out.variable(ASTORE, outerLocal + 1);
  }

  /** Closes any constructor whose {@code super(...)} threw, or ends this one's delegation. */
  final void ownDepth(Assembler out) {
    out.variable(ALOAD, probeLocal);
    out.variable(ILOAD, outerLocal);
    out.instruction(ICONST_1);
    out.instruction(IADD);
    out.constant(Integer.MAX_VALUE);
    // probe, outer + 1, a mask that drops the mark of an outer delegation
    out.instruction(IAND);
    out.member(PUTFIELD, "depth", "I");
    showDepth(out);
  }

  /** Leaves the probe on the stack. */
  void enter(Assembler out) {
    if (id <= Events.MAX_CODED_ID) {
      out.constant(Events.code(id));
      // code
      call(out, "enter", "(I)" + RESULT, "(II)" + RESULT);
    } else {
      enterById(out, null);
    }
  }

  final void enterById(Assembler out, String constructedType) {
    out.constant(id);
    if (constructedType == null) {
      out.instruction(ACONST_NULL);
    } else {
      out.constant(constructedType);
    }
    // ID, type
    call(out, "enter", "(ILjava/lang/String;)" + RESULT, "(ILjava/lang/String;I)" + RESULT);
  }

  /** Makes an entry, whose arguments are on the stack. A window's takes its number as well. */
  final void call(Assembler out, String name, String descriptor, String inWindow) {
    boolean isEndless = window == FlowWindow.ENDLESS;
    if (!isEndless) {
      out.constant(window);
    }
    out.member(INVOKESTATIC, name, isEndless ? descriptor : inWindow);
  }

  /** For {@link LeafCode}: one call records both the entry and the exit. */
  static final class Leaf extends Probe {
    Leaf(int id, MethodCode code, Selection selection) {
      super(id, code, selection);
    }

    @Override
    Object[] locals() {
      return new Object[0];
    }

    @Override
    int maxStack(int own) {
      return Math.max(own, window == FlowWindow.ENDLESS ? 1 : 2);
    }

    @Override
    boolean hasHandler() {
      return false;
    }

    @Override
    void entry(Assembler out) {
      out.constant(Events.code(id));
      // code
      call(out, "leaf", "(I)V", "(II)V");
      showDepth(out);
    }

    @Override
    void exit(Assembler out) {}
  }

  /** For a constructor that the JVM checks against frames. {@link ConstructorProbes} places it. */
  static final class Constructor extends Probe {
    private final String type;

    Constructor(int id, MethodCode code, Selection selection, String type) {
      super(id, code, selection);
      this.type = type;
    }

    @Override
    void enter(Assembler out) {
      enterById(out, type);
    }

    /** Goes before {@code super(...)} or {@code this(...)}. */
    void delegate(Assembler out, String delegateType) {
      out.variable(ALOAD, probeLocal);
      out.variable(ILOAD, outerLocal);
      out.constant(type);
      out.constant(delegateType);
      // this, arguments..., probe, outer, type, delegate type
      out.member(INVOKEVIRTUAL, "delegate", "(ILjava/lang/String;Ljava/lang/String;)V");
    }

    /** Goes after that call. */
    void delegated(Assembler out) {
      if (!withThrows) {
        ownDepth(out);
        return;
      }
      out.variable(ALOAD, probeLocal);
      out.variable(ILOAD, outerLocal);
      // probe, outer
      out.member(INVOKEVIRTUAL, "delegated", "(I)V");
    }
  }
}
