package flowtools.agent.instrument;

import java.util.Arrays;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Copies one Code attribute (JVMS 4.7.3), adding what {@link MethodProbes} would. */
final class CodeSplice {
  private static final int LDC_W = 19;
  private static final int GOTO_W = 200;

  /** Up to this length, every 16-bit jump reaches. */
  private static final int MAX_CODE = Short.MAX_VALUE;

  /** Up to this many, the new locals need no wide instruction. */
  private static final int MAX_LOCALS = 254;

  private final ClassReader reader;
  private final byte[] file;
  private final MethodCode method;
  private final AddedConstants constants;
  private final Bytes out;

  /** Where the instructions start, in the file and in the output. */
  private final int oldStart;

  private int newStart;

  /** The new offset of each old instruction, and of their end. */
  private final int[] moved;

  /** For each jump: its operand's position and width, its own new offset, and its old target. */
  private int[] jumps = new int[16];

  private int jumpsUsed;

  CodeSplice(
      ClassReader reader, byte[] file, MethodCode method, AddedConstants constants, Bytes out) {
    this.reader = reader;
    this.file = file;
    this.method = method;
    this.constants = constants;
    this.out = out;
    this.oldStart = method.offset + 8;
    this.moved = new int[reader.readInt(method.offset + 4) + 1];
  }

  /** Returns false if the method needs ASM. */
  boolean write(int code) {
    int maxStack = reader.readUnsignedShort(method.offset);
    // An exit puts two values above the method's own, or above the exception.
    out.u2(method.leaf ? Math.max(maxStack, 1) : Math.max(maxStack, 1) + 2);
    out.u2(method.maxLocals + (method.leaf ? 0 : 2)).u4(0);
    newStart = out.size;
    writeEntry(code);
    int end = moved.length - 1;
    for (int at = 0; at < end; ) {
      moved[at] = out.size - newStart;
      at += copyInstruction(at);
    }
    moved[end] = out.size - newStart;
    if (!method.leaf) {
      // exception
      writeExit();
      out.u1(Opcodes.ATHROW);
    }
    int length = out.size - newStart;
    if (length > MAX_CODE
        || method.outgrowsJit(length)
        || Math.max(method.maxLocals, maxStack) > MAX_LOCALS) {
      return false;
    }
    out.closeLength(newStart);
    for (int i = 0; i < jumpsUsed; i += 4) {
      out.set(jumps[i], jumps[i + 1], moved[jumps[i + 3]] - jumps[i + 2]);
    }
    return copyAttributes(copyHandlers(oldStart + end));
  }

  private void writeEntry(int code) {
    out.u1(LDC_W).u2(constants.integer(code));
    // code
    out.u1(Opcodes.INVOKESTATIC).u2(method.leaf ? constants.leaf : constants.enter);
    if (!method.leaf) {
      // probe
      out.u1(Opcodes.DUP);
      writeVariable(Opcodes.ASTORE, method.maxLocals);
      out.u1(Opcodes.GETFIELD).u2(constants.outer);
      // outer
      writeVariable(Opcodes.ISTORE, method.maxLocals + 1);
    }
  }

  private void writeExit() {
    writeVariable(Opcodes.ALOAD, method.maxLocals);
    writeVariable(Opcodes.ILOAD, method.maxLocals + 1);
    // ..., probe, outer
    out.u1(Opcodes.PUTFIELD).u2(constants.depth);
  }

  /** In the one-byte form where there is one, since the JIT inlines by size. */
  private void writeVariable(int opcode, int local) {
    if (local > 3) {
      out.u1(opcode).u1(local);
    } else if (opcode < Opcodes.ISTORE) {
      out.u1(26 + 4 * (opcode - Opcodes.ILOAD) + local);
    } else {
      out.u1(59 + 4 * (opcode - Opcodes.ISTORE) + local);
    }
  }

  /** Returns its old length. */
  private int copyInstruction(int at) {
    int from = oldStart + at;
    int opcode = file[from] & 0xff;
    int length = Instructions.length(opcode, file[from + 1] & 0xff);
    if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH) {
      return copySwitch(at, opcode);
    }
    if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.JSR || opcode >= Opcodes.IFNULL) {
      out.u1(opcode);
      boolean far = opcode >= GOTO_W;
      writeJump(at, far ? reader.readInt(from + 1) : reader.readShort(from + 1), length - 1);
      return length;
    }
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN && !method.leaf) {
      writeExit();
    }
    out.copy(file, from, from + length);
    return length;
  }

  /** Its operands start at a multiple of four, so its padding may change. */
  private int copySwitch(int at, int opcode) {
    out.u1(opcode);
    while ((out.size - newStart) % 4 != 0) {
      out.u1(0);
    }
    int from = oldStart + ((at + 4) & ~3);
    writeJump(at, reader.readInt(from), 4);
    boolean table = opcode == Opcodes.TABLESWITCH;
    int first = reader.readInt(from + 4);
    int cases = table ? reader.readInt(from + 8) - first + 1 : first;
    int next = from + (table ? 12 : 8);
    out.copy(file, from + 4, next);
    for (int i = 0; i < cases; i++, next += 4) {
      if (!table) {
        out.u4(reader.readInt(next));
        next += 4;
      }
      writeJump(at, reader.readInt(next), 4);
    }
    return next - oldStart - at;
  }

  private void writeJump(int at, int distance, int width) {
    if (jumpsUsed == jumps.length) {
      jumps = Arrays.copyOf(jumps, 2 * jumpsUsed);
    }
    jumps[jumpsUsed++] = out.size;
    jumps[jumpsUsed++] = width;
    jumps[jumpsUsed++] = moved[at];
    jumps[jumpsUsed++] = at + distance;
    out.copy(file, 0, width);
  }

  /** Returns where the attributes start. Our handler goes last, so the method's own come first. */
  private int copyHandlers(int table) {
    int count = reader.readUnsignedShort(table);
    out.u2(count + (method.leaf ? 0 : 1));
    int end = table + 2 + 8 * count;
    for (int at = table + 2; at < end; at += 8) {
      out.u2(movedAt(at)).u2(movedAt(at + 2)).u2(movedAt(at + 4)).copy(file, at + 6, at + 8);
    }
    if (!method.leaf) {
      int handler = moved[moved.length - 1];
      out.u2(moved[0]).u2(handler).u2(handler).u2(0);
    }
    return end;
  }

  private boolean copyAttributes(int table) {
    int countAt = out.size;
    int count = 0;
    int frames = -1;
    out.u2(0);
    for (int left = reader.readUnsignedShort(table), at = table + 2; left > 0; left--) {
      String name = reader.readUTF8(at, method.chars);
      int end = at + 6 + reader.readInt(at + 2);
      if (name.equals("StackMapTable")) {
        frames = at + 6;
      } else if (name.equals("LineNumberTable")) {
        copyLines(at, end);
        count++;
      } else if (name.equals("LocalVariableTable") || name.equals("LocalVariableTypeTable")) {
        copyVariables(at, end);
        count++;
      } else {
        return false;
      }
      at = end;
    }
    if (method.typeChecked) {
      int start = out.u2(constants.stackMapTable).u4(0).size;
      new FrameSplice(reader, file, method, constants, moved, out).write(frames);
      out.closeLength(start);
      count++;
    }
    out.set(countAt, 2, count);
    return true;
  }

  /** Each entry is an offset and a line. */
  private void copyLines(int attribute, int end) {
    int start = out.copy(file, attribute, attribute + 8).size;
    for (int at = attribute + 8; at < end; at += 4) {
      boolean first = reader.readUnsignedShort(at) == 0;
      if (first && method.hasLineAtProbe()) {
        out.u2(0).copy(file, at + 2, at + 4);
      }
      if (!first || method.hasLineAfterProbe()) {
        out.u2(movedAt(at)).copy(file, at + 2, at + 4);
      }
    }
    out.set(start - 2, 2, (out.size - start) / 4);
    out.closeLength(start - 2);
  }

  /** Each entry starts with an offset and a length. Parameters stay in scope from offset 0. */
  private void copyVariables(int attribute, int end) {
    out.copy(file, attribute, attribute + 8);
    for (int at = attribute + 8; at < end; at += 10) {
      int from = reader.readUnsignedShort(at);
      int start = from == 0 ? 0 : moved[from];
      int last = moved[from + reader.readUnsignedShort(at + 2)];
      out.u2(start).u2(Math.max(0, last - start)).copy(file, at + 4, at + 10);
    }
  }

  private int movedAt(int position) {
    return moved[reader.readUnsignedShort(position)];
  }
}
