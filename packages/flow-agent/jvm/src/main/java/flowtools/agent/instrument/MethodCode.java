package flowtools.agent.instrument;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** What must be known of a method with code before its instructions are rewritten. */
final class MethodCode {
  private static final int METHODREF_TAG = 10;

  /** HotSpot's HugeMethodLimit: a longer method stays in the interpreter. */
  private static final int MAX_COMPILED = 8000;

  final int access;
  final String name;
  final String descriptor;
  final int descriptorIndex;

  /** Where the attribute's content starts in the class file. */
  final int offset;

  /** The reader's scratch space. */
  final char[] chars;

  final int maxLocals;

  /** Of its instructions, in bytes. */
  final int length;

  /** Whether the JVM checks the method against stack map frames, rather than by inference. */
  final boolean typeChecked;

  final boolean leaf;

  /**
   * Whether it only calls the inherited method of its own name and type. javac makes such a bridge
   * where a public class inherits a public method from one that is not public.
   */
  final boolean republishes;

  private final ClassReader reader;

  /** Where the table of the code's own attributes starts. */
  private final int attributes;

  private MethodCode(ClassReader reader, int method, int offset, char[] chars) {
    this.reader = reader;
    this.offset = offset;
    this.chars = chars;
    access = reader.readUnsignedShort(method);
    name = reader.readUTF8(method + 2, chars);
    descriptor = reader.readUTF8(method + 4, chars);
    descriptorIndex = reader.readUnsignedShort(method + 4);
    maxLocals = reader.readUnsignedShort(offset + 2);
    length = reader.readInt(offset + 4);
    int handlers = offset + 8 + length;
    attributes = handlers + 2 + 8 * reader.readUnsignedShort(handlers);
    boolean catches = attributes > handlers + 2;
    leaf = !catches && LeafCode.matches(reader, offset + 8, handlers);
    // It ends with an invokespecial and a return.
    int call = handlers - 4;
    boolean bridge = (access & Opcodes.ACC_BRIDGE) != 0;
    republishes = bridge && call > offset + 8 && callsNamesake(reader, call, method);
    int version = reader.readUnsignedShort(6);
    // A Java 6 class may lack frames. One method that needs them and has none then makes the JVM
    // infer types in all of its class, and that loads classes which the program may not have.
    typeChecked =
        version > Opcodes.V1_6
            || version == Opcodes.V1_6
                && (find(reader, attributes, "StackMapTable", chars) >= 0
                    || !catches && Instructions.runStraight(reader, offset + 8, handlers));
  }

  /** Whether the JIT would compile the method as it is, but not at {@code newLength}. */
  boolean outgrowsJit(int newLength) {
    return length <= MAX_COMPILED && newLength > MAX_COMPILED && !name.equals("<clinit>");
  }

  boolean hasLines() {
    int table = find(reader, attributes, "LineNumberTable", chars);
    return table >= 0 && reader.readUnsignedShort(table) > 0;
  }

  /**
   * Whether the first line starts at the entry probe, so that a stack trace has a line there: a
   * synchronized method is seen waiting at its first instruction.
   */
  boolean hasLineAtProbe() {
    return (access & Opcodes.ACC_SYNCHRONIZED) != 0 || !hasLineAfterProbe();
  }

  /**
   * Whether the first line starts after the entry probe. It must where a loop leads back there, as
   * a frame shows, for a breakpoint to be hit on every round.
   */
  boolean hasLineAfterProbe() {
    int table = find(reader, attributes, "StackMapTable", chars);
    return table >= 0 && FrameSplice.startsAtZero(reader, table);
  }

  /** One element per method, in the class file's order; null where a method has no code. */
  static MethodCode[] scan(ClassReader reader) {
    char[] chars = new char[reader.getMaxStringLength()];
    int offset = reader.header + 8 + 2 * reader.readUnsignedShort(reader.header + 6);
    int fields = reader.readUnsignedShort(offset);
    offset += 2;
    for (int i = 0; i < fields; i++) {
      offset = skipAttributes(reader, offset + 6);
    }
    MethodCode[] methods = new MethodCode[reader.readUnsignedShort(offset)];
    offset += 2;
    for (int i = 0; i < methods.length; i++) {
      int code = find(reader, offset + 6, "Code", chars);
      methods[i] = code < 0 ? null : new MethodCode(reader, offset, code, chars);
      offset = skipAttributes(reader, offset + 6);
    }
    return methods;
  }

  private static boolean callsNamesake(ClassReader reader, int instruction, int method) {
    int index = reader.readUnsignedShort(instruction + 1);
    int reference = index < reader.getItemCount() ? reader.getItem(index) : 0;
    // Found from the end, the opcode may really be an operand of something else.
    if (reader.readByte(instruction) != Opcodes.INVOKESPECIAL
        || reference == 0
        || reader.readByte(reference - 1) != METHODREF_TAG) {
      return false;
    }
    int nameAndType = reader.getItem(reader.readUnsignedShort(reference + 2));
    // Both are an index of a name, then an index of a descriptor.
    return reader.readInt(nameAndType) == reader.readInt(method + 2);
  }

  /** The offset of the named attribute's content in the table at {@code table}, or -1. */
  private static int find(ClassReader reader, int table, String name, char[] chars) {
    int offset = table + 2;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      if (name.equals(reader.readUTF8(offset, chars))) {
        return offset + 6;
      }
      offset += 6 + reader.readInt(offset + 2);
    }
    return -1;
  }

  private static int skipAttributes(ClassReader reader, int table) {
    int offset = table + 2;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      offset += 6 + reader.readInt(offset + 2);
    }
    return offset;
  }
}
