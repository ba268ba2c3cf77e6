package flowtools.agent.instrument;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Recognizes getters, setters and small computations: code that cannot loop, block, call, or make
 * the JVM load or initialize a class. Nothing can be recorded between its entry and its exit.
 */
final class LeafCode {
  private static final int NOT_ALLOWED = 0;

  /** Opcodes that ASM's interface folds into others. */
  private static final int LDC_W = 19;

  private static final int LDC2_W = 20;

  /** Constant pool tags up to this one, other than a class, are numbers and strings. */
  private static final int STRING_TAG = 8;

  private static final int CLASS_TAG = 7;

  private LeafCode() {}

  static boolean matches(ClassReader reader, int start, int end) {
    for (int at = start, length; at < end; at += length) {
      length = allowedLength(reader, at);
      if (length == NOT_ALLOWED) {
        return false;
      }
    }
    return true;
  }

  private static int allowedLength(ClassReader reader, int at) {
    int opcode = reader.readByte(at);
    switch (opcode) {
      case Opcodes.BIPUSH:
        return 2;
      case Opcodes.SIPUSH:
      case Opcodes.IINC:
        return 3;
      case Opcodes.LDC:
        return isLiteral(reader, reader.readByte(at + 1)) ? 2 : NOT_ALLOWED;
      case LDC_W:
      case LDC2_W:
        return isLiteral(reader, reader.readUnsignedShort(at + 1)) ? 3 : NOT_ALLOWED;
      case Opcodes.GETFIELD:
      case Opcodes.PUTFIELD:
        int owner = reader.readUnsignedShort(reader.getItem(reader.readUnsignedShort(at + 1)));
        return owner == reader.readUnsignedShort(reader.header + 2) ? 3 : NOT_ALLOWED;
      default:
        break;
    }
    if (within(opcode, Opcodes.IFEQ, Opcodes.GOTO)
        || within(opcode, Opcodes.IFNULL, Opcodes.IFNONNULL)) {
      return reader.readShort(at + 1) > 0 ? 3 : NOT_ALLOWED;
    }
    if (within(opcode, Opcodes.ILOAD, Opcodes.ALOAD)
        || within(opcode, Opcodes.ISTORE, Opcodes.ASTORE)) {
      return 2;
    }
    boolean plain =
        opcode <= Opcodes.DCMPG
            || within(opcode, Opcodes.IRETURN, Opcodes.RETURN)
            || opcode == Opcodes.ARRAYLENGTH;
    return plain ? 1 : NOT_ALLOWED;
  }

  private static boolean isLiteral(ClassReader reader, int constant) {
    int tag = reader.readByte(reader.getItem(constant) - 1);
    return tag <= STRING_TAG && tag != CLASS_TAG;
  }

  private static boolean within(int opcode, int first, int last) {
    return opcode >= first && opcode <= last;
  }
}
