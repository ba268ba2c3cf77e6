package flowtools.agent.instrument;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Recognizes getters, setters and small computations: code that cannot loop, block, call, or make
 * the JVM load or initialize a class. Nothing can be recorded between its entry and its exit.
 */
final class LeafCode {
  private LeafCode() {}

  static boolean matches(ClassReader reader, int start, int end) {
    for (int at = start; at < end; ) {
      if (!isAllowed(reader, at)) {
        return false;
      }
      at += Instructions.length(reader.readByte(at), reader.readByte(at + 1));
    }
    return true;
  }

  private static boolean isAllowed(ClassReader reader, int at) {
    int opcode = reader.readByte(at);
    switch (opcode) {
      case Opcodes.LDC:
        return isLiteral(reader, reader.readByte(at + 1));
      case Instructions.LDC_W:
      case Instructions.LDC2_W:
        return isLiteral(reader, reader.readUnsignedShort(at + 1));
      case Opcodes.GETFIELD:
      case Opcodes.PUTFIELD:
        int owner = reader.readUnsignedShort(reader.getItem(reader.readUnsignedShort(at + 1)));
        return owner == reader.readUnsignedShort(reader.header + Layout.THIS_CLASS);
      default:
        break;
    }
    if (within(opcode, Opcodes.IFEQ, Opcodes.GOTO)
        || within(opcode, Opcodes.IFNULL, Opcodes.IFNONNULL)) {
      return reader.readShort(at + 1) > 0;
    }
    return opcode <= Opcodes.DCMPG
        || within(opcode, Opcodes.IRETURN, Opcodes.RETURN)
        || opcode == Opcodes.ARRAYLENGTH;
  }

  private static boolean isLiteral(ClassReader reader, int constant) {
    int tag = ConstantPool.tag(reader, constant);
    // The tags up to a string's, other than a class's, are those of numbers.
    return tag <= ConstantPool.STRING && tag != ConstantPool.CLASS;
  }

  private static boolean within(int opcode, int first, int last) {
    return opcode >= first && opcode <= last;
  }
}
