package flowtools.agent.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jdk.internal.vm.annotation.DontInline;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Copies a StackMapTable (JVMS 4.7.4), with new offsets and the probe's locals. A type is held as
 * its tag, shifted left by {@link #TAG_SHIFT}, plus its operand.
 */
final class FrameSplice {
  private static final int TAG_SHIFT = 16;
  private static final int TOP = 0;
  private static final int INTEGER = 1 << TAG_SHIFT;
  private static final int FLOAT = 2 << TAG_SHIFT;
  private static final int DOUBLE = 3 << TAG_SHIFT;
  private static final int LONG = 4 << TAG_SHIFT;
  private static final int OBJECT = 7 << TAG_SHIFT;
  private static final int UNINITIALIZED = 8 << TAG_SHIFT;

  // The kinds of frame. The short ones keep the locals, and hold their distance in their low bits.
  private static final int SHORT_DISTANCE = 63;
  private static final int SHORT_WITH_STACK = 64;
  private static final int SHORT_END = 128;
  private static final int SAME_WITH_STACK = 247;

  /** The three kinds below this one drop locals, and the three above it add some. */
  private static final int SAME = 251;

  private static final int FULL = 255;

  private final ClassReader reader;
  private final byte[] file;
  private final MethodCode method;
  private final Probe probe;
  private final AddedConstants constants;
  private final int[] moved;
  private final Bytes out;
  private final int[] locals;
  private int localCount;
  private int at;
  private int lastWritten = -1;

  FrameSplice(ClassSplice splice, MethodCode method, Probe probe, int[] moved) {
    this.reader = splice.reader;
    this.file = splice.file;
    this.constants = splice.constants;
    this.out = splice.out;
    this.method = method;
    this.probe = probe;
    this.moved = moved;
    this.locals = new int[method.maxLocals];
  }

  /** Whether the table has a frame for the method's first instruction. */
  static boolean startsAtZero(ClassReader reader, int table) {
    if (reader.readUnsignedShort(table) == 0) {
      return false;
    }
    int frame = table + Layout.COUNT;
    int kind = reader.readByte(frame);
    return (kind < SHORT_END ? kind & SHORT_DISTANCE : reader.readUnsignedShort(frame + 1)) == 0;
  }

  /** {@code table} is -1 if the method has no frames of its own. */
  @DontInline
  void write(int table) {
    int count = table < 0 ? 0 : reader.readUnsignedShort(table);
    int handlerFrames = !probe.hasHandler() ? 0 : probe.withThrows ? 4 : 1;
    out.u2(count + handlerFrames);
    if (count > 0) {
      readParameters();
    }
    at = table + Layout.COUNT;
    for (int i = 0, offset = -1; i < count; i++) {
      int kind = file[at++] & 0xff;
      offset += 1 + (kind < SHORT_END ? kind & SHORT_DISTANCE : readShort());
      if (kind == FULL) {
        localCount = 0;
      }
      int added = kind == FULL ? readShort() : kind > SAME_WITH_STACK ? kind - SAME : 0;
      localCount += Math.min(added, 0);
      for (int left = added; left > 0; left--) {
        locals[localCount++] = readType();
      }
      boolean oneItem = kind >= SHORT_WITH_STACK && kind < SHORT_END || kind == SAME_WITH_STACK;
      int stack = kind == FULL ? readShort() : oneItem ? 1 : 0;
      if (i == 0 || kind == FULL || added != 0) {
        beginFullFrame(moved[offset], probe.locals(), stack);
      } else {
        begin(stack == 0 ? SAME : SAME_WITH_STACK, moved[offset]);
      }
      for (; stack > 0; stack--) {
        writeType(readType());
      }
    }
    if (probe.hasHandler()) {
      writeHandlerFrames();
    }
  }

  private void writeHandlerFrames() {
    localCount = 0;
    writeHandlerFrame(0, probe.locals(), Probe.THROWABLE);
    if (probe.withThrows) {
      writeHandlerFrame(CodeSplice.OVERFLOW, Probe.LOCALS_WITH_EXCEPTION, Probe.THROWABLE);
      writeHandlerFrame(CodeSplice.KEEP, Probe.LOCALS_WITH_EXCEPTION, Probe.OBJECT);
      writeHandlerFrame(CodeSplice.KEPT, probe.locals(), Probe.THROWABLE);
    }
  }

  private void writeHandlerFrame(int place, Object[] added, String onStack) {
    beginFullFrame(moved[method.length + place], added, 1);
    writeType(OBJECT | constants.type(onStack));
  }

  /** The frame that the table starts from. */
  private void readParameters() {
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      locals[localCount++] = OBJECT | reader.readUnsignedShort(reader.header + Layout.THIS_CLASS);
    }
    int parenthesis = reader.getItem(method.descriptorIndex) + Layout.COUNT;
    for (int next = parenthesis + 1; file[next] != ')'; next++) {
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

  private void beginFullFrame(int offset, Object[] added, int stackSize) {
    int unused = method.maxLocals;
    for (int i = 0; i < localCount; i++) {
      unused -= locals[i] == LONG || locals[i] == DOUBLE ? 2 : 1;
    }
    begin(FULL, offset);
    out.u2(localCount + (added.length == 0 ? 0 : unused + added.length));
    for (int i = 0; i < localCount; i++) {
      writeType(locals[i]);
    }
    for (Object type : added) {
      for (; unused > 0; unused--) {
        writeType(TOP);
      }
      // ASM's constants for the simple types are their tags.
      writeType(
          type instanceof String
              ? OBJECT | constants.type((String) type)
              : (Integer) type << TAG_SHIFT);
    }
    out.u2(stackSize);
  }

  private int readType() {
    int tag = file[at++] << TAG_SHIFT;
    return tag == UNINITIALIZED
        ? tag | moved[readShort()]
        : tag == OBJECT ? tag | readShort() : tag;
  }

  private void writeType(int type) {
    out.u1(type >> TAG_SHIFT);
    if (type >= OBJECT) {
      out.u2(type);
    }
  }

  private int readShort() {
    at += Short.BYTES;
    return reader.readUnsignedShort(at - Short.BYTES);
  }
}
