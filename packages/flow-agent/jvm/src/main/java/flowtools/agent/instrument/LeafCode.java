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

  /** For a leaf. It errs towards yes: a field is safe only where its object is plainly this. */
  static boolean mayThrow(MethodCode code) {
    ClassReader reader = code.reader;
    boolean isStatic = (code.access & Opcodes.ACC_STATIC) != 0;
    // A leaf jumps only forwards, so what has not come yet has not run.
    boolean onlyThis = true;
    boolean jumped = false;
    int last = Opcodes.NOP;
    int beforeLast = Opcodes.NOP;
    for (int at = code.start; at < code.start + code.length; ) {
      int opcode = reader.readByte(at);
      if (opcode == Opcodes.GETFIELD || opcode == Opcodes.PUTFIELD) {
        int object = opcode == Opcodes.GETFIELD ? last : isPush(last) ? beforeLast : Opcodes.NOP;
        if (isStatic || !onlyThis && (jumped || object != Instructions.ALOAD_0)) {
          return true;
        }
      } else if (isRisky(opcode)) {
        return true;
      }
      onlyThis &= !loadsOtherObject(reader, at);
      jumped |= isJump(opcode);
      beforeLast = last;
      last = opcode;
      at += Instructions.length(opcode, reader.readByte(at + 1));
    }
    return false;
  }

  private static boolean isPush(int opcode) {
    return within(opcode, Opcodes.ACONST_NULL, Instructions.ALOAD_3);
  }

  /** Arrays, division, and whatever may put another object in the place of this. */
  private static boolean isRisky(int opcode) {
    return within(opcode, Opcodes.IALOAD, Opcodes.SALOAD)
        || within(opcode, Opcodes.IASTORE, Opcodes.SASTORE)
        || opcode == Opcodes.ARRAYLENGTH
        || within(opcode, Opcodes.IDIV, Opcodes.LDIV)
        || within(opcode, Opcodes.IREM, Opcodes.LREM)
        || opcode == Opcodes.ASTORE
        || opcode == Instructions.ASTORE_0;
  }

  private static boolean loadsOtherObject(ClassReader reader, int at) {
    int opcode = reader.readByte(at);
    if (opcode != Opcodes.GETFIELD) {
      return opcode == Opcodes.ACONST_NULL
          || opcode == Opcodes.ALOAD
          || within(opcode, Instructions.ALOAD_0 + 1, Instructions.ALOAD_3);
    }
    int field = reader.getItem(reader.readUnsignedShort(at + 1));
    int nameAndType = reader.getItem(reader.readUnsignedShort(field + Layout.NAME_AND_TYPE));
    int descriptor = reader.getItem(reader.readUnsignedShort(nameAndType + Layout.DESCRIPTOR));
    return reader.readByte(descriptor + Layout.COUNT) == 'L';
  }

  private static boolean isJump(int opcode) {
    return within(opcode, Opcodes.IFEQ, Opcodes.GOTO)
        || within(opcode, Opcodes.IFNULL, Opcodes.IFNONNULL);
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
    if (isJump(opcode)) {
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
