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

import flowtools.agent.options.Options;
import flowtools.agent.output.Events;

/**
 * The code that is added to one method, as shown in {@link FlowProbe}. The rewriters only place it.
 * A new kind of probe is a subclass, and a case in {@link #of}.
 */
class Probe {
  static final String TYPE = "java/lang/FlowProbe";

  /** The probe and the outer depth. */
  private static final Object[] LOCALS = {TYPE, INTEGER};

  /** The values that {@link #keepThrow} has on the stack at once. */
  private static final int KEEP_STACK = 5;

  final int id;

  /** They follow the method's own, whose numbers appear in NullPointerException messages. */
  final int probeLocal;

  final int outerLocal;

  /** Whether constructors are recorded, here or in any other class. */
  final boolean withConstructors;

  final boolean withThrows;
  private final boolean withTime;

  Probe(int id, MethodCode code, Options options) {
    this.id = id;
    this.probeLocal = code.maxLocals;
    this.outerLocal = code.maxLocals + 1;
    this.withConstructors = options.constructors;
    this.withThrows = options.marksThrows;
    this.withTime = options.interval > 0;
  }

  /** Does nothing but run the static initializer. */
  static void initialize() {}

  static Probe of(int id, String className, MethodCode code, Options options) {
    if (code.name.equals("<init>") && code.typeChecked) {
      return new Constructor(id, code, options, className);
    }
    boolean leaf = code.leaf && !(options.marksThrows && LeafCode.mayThrow(code));
    return leaf && id <= Events.MAX_CODED_ID
        ? new Leaf(id, code, options)
        : new Probe(id, code, options);
  }

  /** The splicer places nothing but {@link #entry}, {@link #exit} and the handler. */
  boolean canBeSpliced() {
    return !withConstructors;
  }

  /** The types of the added locals, of one slot each, as ASM's frames give them. */
  Object[] locals() {
    return LOCALS;
  }

  /** An exit puts two values above the method's own, or above the exception; a delegation, four. */
  int maxStack(int own) {
    return Math.max(Math.max(own, 1) + (withConstructors ? 4 : 2), withThrows ? KEEP_STACK : 0);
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
   * {@link #keepThrow}. C2 compiles nothing behind a branch that was never reached.
   */
  final void keepsThrows(Assembler out) {
    out.variable(ALOAD, probeLocal);
    out.member(GETFIELD, "throwMask", "I");
  }

  /** See {@link FlowProbe#thrown}. */
  final void keepThrow(Assembler out) {
    out.instruction(DUP);
    out.variable(ALOAD, probeLocal);
    out.member(GETFIELD, "thrown", "[Ljava/lang/Object;");
    out.instruction(SWAP);
    out.variable(ILOAD, outerLocal);
    keepsThrows(out);
    // exception, array, exception, outer, mask
    out.instruction(IAND);
    out.instruction(SWAP);
    out.instruction(AASTORE);
    out.variable(ALOAD, probeLocal);
    out.instruction(ICONST_0);
    // exception, probe, 0
    out.member(PUTFIELD, "limit", "I");
  }

  /** Catches all that the method throws. It may not call, since the stack may be full. */
  void handler(Assembler out) {
    // exception
    exit(out);
    out.instruction(ATHROW);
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
      out.member(INVOKESTATIC, "enter", "(I)L" + TYPE + ";");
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
    out.member(INVOKESTATIC, "enter", "(ILjava/lang/String;)L" + TYPE + ";");
  }

  /** For {@link LeafCode}: one call records both the entry and the exit. */
  static final class Leaf extends Probe {
    Leaf(int id, MethodCode code, Options options) {
      super(id, code, options);
    }

    @Override
    Object[] locals() {
      return new Object[0];
    }

    @Override
    int maxStack(int own) {
      return Math.max(own, 1);
    }

    @Override
    boolean hasHandler() {
      return false;
    }

    @Override
    void entry(Assembler out) {
      out.constant(Events.code(id));
      // code
      out.member(INVOKESTATIC, "leaf", "(I)V");
      showDepth(out);
    }

    @Override
    void exit(Assembler out) {}
  }

  /** For a constructor that the JVM checks against frames. {@link ConstructorProbes} places it. */
  static final class Constructor extends Probe {
    private final String type;

    Constructor(int id, MethodCode code, Options options, String type) {
      super(id, code, options);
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
