package flowtools.agent.instrument;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** The shapes of instructions (JVMS 6.5). */
final class Instructions {
  // Opcodes that ASM's interface folds into others.
  static final int LDC_W = 19;
  static final int LDC2_W = 20;
  static final int ILOAD_0 = 26;
  static final int ALOAD_0 = 42;
  static final int ALOAD_3 = 45;
  static final int ISTORE_0 = 59;
  static final int ASTORE_0 = 75;
  static final int GOTO_W = 200;
  private static final int WIDE = 196;

  /** The length of each opcode's instruction, 20 to a row; 0 where it varies. */
  private static final char[] LENGTHS =
      ("11111111111111112323"
              + "32222211111111111111"
              + "11111111111111222221"
              + "11111111111111111111"
              + "11111111111111111111"
              + "11111111111111111111"
              + "11111111111131111111"
              + "11111111111113333333"
              + "33333333320011111133"
              + "33333553231133110433"
              + "55")
          .toCharArray();

  private Instructions() {}

  /** The length of an instruction that is not a switch, from its first two bytes. */
  static int length(int opcode, int next) {
    return opcode != WIDE ? LENGTHS[opcode] - '0' : next == Opcodes.IINC ? 6 : 4;
  }

  /** Whether only the last instruction passes control elsewhere, so that none needs a frame. */
  static boolean runStraight(ClassReader reader, int start, int end) {
    for (int at = start; at < end - 1; ) {
      int opcode = reader.readByte(at);
      if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.RETURN
          || opcode == Opcodes.ATHROW
          || opcode >= Opcodes.IFNULL) {
        return false;
      }
      at += length(opcode, reader.readByte(at + 1));
    }
    return true;
  }
}
