package flowtools.agent.instrument;

import java.util.ArrayList;
import java.util.List;
import jdk.internal.vm.annotation.DontInline;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Copies one Code attribute (JVMS 4.7.3), placing its probe as {@link MethodProbes} would. */
final class CodeSplice {
  /** Up to this length, every 16-bit jump reaches. */
  private static final int MAX_CODE = Short.MAX_VALUE;

  /** Up to this many locals, none needs a wide instruction. */
  private static final int MAX_SLOTS = 256;

  /** The size of a switch's operands, which start at a multiple of it. */
  private static final int WORD = 4;

  // With throws, the places in the handler, by how far after the instructions' end they are in
  // moved.
  static final int CALL = 1;
  static final int CALLED = 2;
  static final int OVERFLOW = 3;
  static final int KEEP = 4;
  static final int KEPT = 5;

  /** An operand to fill in once its target's new offset is known. */
  private static final class Jump {
    int position;
    int width;
    int newSource;
    int oldTarget;
  }

  private final ClassSplice splice;
  private final ClassReader reader;
  private final byte[] file;
  private final Bytes out;
  private final MethodCode method;
  private final Probe probe;
  private final Assembler assembler;
  private final List<Jump> jumps = new ArrayList<>();

  /** The new offset of each old instruction, of their end, and of the places in the handler. */
  private final int[] moved;

  /** Where the instructions start in the output. */
  private int newStart;

  CodeSplice(ClassSplice splice, MethodCode method, Probe probe) {
    this.splice = splice;
    this.reader = splice.reader;
    this.file = splice.file;
    this.out = splice.out;
    this.method = method;
    this.probe = probe;
    this.assembler = new SpliceAssembler(splice.constants, out);
    this.moved = new int[method.length + KEPT + 1];
  }

  /** Returns false if the method needs ASM. */
  boolean write() {
    int maxStack = probe.maxStack(method.maxStack);
    int maxLocals = method.maxLocals + probe.addedSlots();
    newStart = out.u2(maxStack).u2(maxLocals).u4(0).size;
    probe.entry(assembler);
    for (int at = 0; at < method.length; ) {
      moved[at] = out.size - newStart;
      at += copyInstruction(at);
    }
    moved[method.length] = out.size - newStart;
    if (probe.hasHandler()) {
      writeHandler();
    }
    int length = out.size - newStart;
    if (length > MAX_CODE
        || method.outgrowsJit(length)
        || Math.max(maxLocals, maxStack) > MAX_SLOTS) {
      return false;
    }
    out.closeLength(newStart);
    for (Jump jump : jumps) {
      out.set(jump.position, jump.width, moved[jump.oldTarget] - jump.newSource);
    }
    return new TableSplice(splice, method, probe, moved).write();
  }

  @DontInline
  private void writeHandler() {
    if (probe.withThrows) {
      probe.keepsThrows(assembler);
      int skip = out.size;
      out.u1(Opcodes.IFEQ).u2(0);
      probe.saveThrow(assembler);
      notePlace(CALL);
      probe.takeClass(assembler);
      notePlace(CALLED);
      int jump = out.size;
      out.u1(Opcodes.GOTO).u2(0);
      notePlace(OVERFLOW);
      probe.takeThrowWhole(assembler);
      notePlace(KEEP);
      out.set(jump + 1, Short.BYTES, out.size - jump);
      probe.keepThrow(assembler);
      notePlace(KEPT);
      out.set(skip + 1, Short.BYTES, out.size - skip);
    }
    probe.handler(assembler);
  }

  private void notePlace(int place) {
    moved[method.length + place] = out.size - newStart;
  }

  /** Returns its old length. */
  private int copyInstruction(int at) {
    int from = method.start + at;
    int opcode = file[from] & 0xff;
    int length = Instructions.length(opcode, file[from + 1] & 0xff);
    if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH) {
      return copySwitch(at, opcode);
    }
    if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.JSR || opcode >= Opcodes.IFNULL) {
      out.u1(opcode);
      boolean far = opcode >= Instructions.GOTO_W;
      writeJump(at, far ? reader.readInt(from + 1) : reader.readShort(from + 1), length - 1);
      return length;
    }
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      probe.exit(assembler);
    }
    out.copy(file, from, from + length);
    return length;
  }

  /**
   * After padding, which may change, comes the default jump. A tableswitch then has its lowest key,
   * its highest, and the jumps; a lookupswitch has a count, and pairs of a key and a jump.
   */
  @DontInline
  private int copySwitch(int at, int opcode) {
    out.u1(opcode);
    while ((out.size - newStart) % WORD != 0) {
      out.u1(0);
    }
    int from = method.start + (at / WORD + 1) * WORD;
    writeJump(at, reader.readInt(from), WORD);
    boolean table = opcode == Opcodes.TABLESWITCH;
    int first = reader.readInt(from + WORD);
    int cases = table ? reader.readInt(from + 2 * WORD) - first + 1 : first;
    int next = from + (table ? 3 : 2) * WORD;
    out.copy(file, from + WORD, next);
    for (int i = 0; i < cases; i++, next += WORD) {
      if (!table) {
        out.u4(reader.readInt(next));
        next += WORD;
      }
      writeJump(at, reader.readInt(next), WORD);
    }
    return next - method.start - at;
  }

  private void writeJump(int at, int distance, int width) {
    Jump jump = new Jump();
    jump.position = out.size;
    jump.width = width;
    jump.newSource = moved[at];
    jump.oldTarget = at + distance;
    jumps.add(jump);
    out.skip(width);
  }
}
