package flowtools.agent.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Copies a StackMapTable (JVMS 4.7.4), with new offsets and the probe's two locals. A type is held
 * as its tag, shifted left by 16, plus its operand.
 */
final class FrameSplice {
  private static final int TOP = 0;
  private static final int INTEGER = 1 << 16;
  private static final int FLOAT = 2 << 16;
  private static final int DOUBLE = 3 << 16;
  private static final int LONG = 4 << 16;
  private static final int OBJECT = 7 << 16;
  private static final int UNINITIALIZED = 8 << 16;

  private static final int SAME_WITH_STACK = 247;
  private static final int SAME = 251;
  private static final int FULL = 255;

  private final ClassReader reader;
  private final byte[] file;
  private final MethodCode method;
  private final AddedConstants constants;
  private final int[] moved;
  private final Bytes out;
  private final int[] locals;
  private int localCount;
  private int at;
  private int lastWritten = -1;

  FrameSplice(
      ClassReader reader,
      byte[] file,
      MethodCode method,
      AddedConstants constants,
      int[] moved,
      Bytes out) {
    this.reader = reader;
    this.file = file;
    this.method = method;
    this.constants = constants;
    this.moved = moved;
    this.out = out;
    this.locals = new int[method.maxLocals];
  }

  /** Whether the table has a frame for the method's first instruction. */
  static boolean startsAtZero(ClassReader reader, int table) {
    if (reader.readUnsignedShort(table) == 0) {
      return false;
    }
    int kind = reader.readByte(table + 2);
    return (kind < 128 ? kind & 63 : reader.readUnsignedShort(table + 3)) == 0;
  }

  /** {@code table} is -1 if the method has no frames of its own. */
  void write(int table) {
    int count = table < 0 ? 0 : reader.readUnsignedShort(table);
    out.u2(count + (method.leaf ? 0 : 1));
    if (count > 0) {
      readParameters();
    }
    at = table + 2;
    for (int i = 0, offset = -1; i < count; i++) {
      int kind = file[at++] & 0xff;
      offset += 1 + (kind < 128 ? kind & 63 : readShort());
      if (kind == FULL) {
        localCount = 0;
      }
      int added = kind == FULL ? readShort() : kind > SAME_WITH_STACK ? kind - SAME : 0;
      localCount += Math.min(added, 0);
      for (int left = added; left > 0; left--) {
        locals[localCount++] = readType();
      }
      int stack = kind == FULL ? readShort() : kind >> 6 == 1 || kind == SAME_WITH_STACK ? 1 : 0;
      if (i == 0 || kind == FULL || added != 0) {
        beginFullFrame(moved[offset], stack);
      } else {
        begin(stack == 0 ? SAME : SAME_WITH_STACK, moved[offset]);
      }
      for (; stack > 0; stack--) {
        writeType(readType());
      }
    }
    if (!method.leaf) {
      localCount = 0;
      beginFullFrame(moved[moved.length - 1], 1);
      writeType(OBJECT | constants.throwable);
    }
  }

  /** The frame that the table starts from. */
  private void readParameters() {
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      locals[localCount++] = OBJECT | reader.readUnsignedShort(reader.header + 2);
    }
    for (int next = reader.getItem(method.descriptorIndex) + 3; file[next] != ')'; next++) {
      int start = next;
      while (file[next] == '[') {
        next++;
      }
      for (boolean named = file[next] == 'L'; named && file[next] != ';'; ) {
        next++;
      }
      int trim = file[start] == 'L' ? 1 : 0;
      locals[localCount++] =
          next == start
              ? primitive(file[start])
              : OBJECT
                  | constants.type(
                      new String(file, start + trim, next + 1 - start - 2 * trim, ISO_8859_1));
    }
  }

  private static int primitive(int letter) {
    return letter == 'J' ? LONG : letter == 'D' ? DOUBLE : letter == 'F' ? FLOAT : INTEGER;
  }

  private void begin(int kind, int offset) {
    out.u1(kind).u2(offset - lastWritten - 1);
    lastWritten = offset;
  }

  private void beginFullFrame(int offset, int stackSize) {
    int unused = method.maxLocals;
    for (int i = 0; i < localCount; i++) {
      unused -= locals[i] == LONG || locals[i] == DOUBLE ? 2 : 1;
    }
    begin(FULL, offset);
    out.u2(localCount + (method.leaf ? 0 : unused + 2));
    for (int i = 0; i < localCount; i++) {
      writeType(locals[i]);
    }
    if (!method.leaf) {
      for (; unused > 0; unused--) {
        writeType(TOP);
      }
      writeType(OBJECT | constants.probe);
      writeType(INTEGER);
    }
    out.u2(stackSize);
  }

  private int readType() {
    int tag = file[at++] << 16;
    return tag == UNINITIALIZED
        ? tag | moved[readShort()]
        : tag == OBJECT ? tag | readShort() : tag;
  }

  private void writeType(int type) {
    out.u1(type >> 16);
    if (type >= OBJECT) {
      out.u2(type);
    }
  }

  private int readShort() {
    at += 2;
    return reader.readUnsignedShort(at - 2);
  }
}
