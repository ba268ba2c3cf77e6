package flowtools.agent.instrument;

import static flowtools.agent.instrument.Layout.COUNT;
import static flowtools.agent.instrument.Layout.HANDLER_END;
import static flowtools.agent.instrument.Layout.HANDLER_SIZE;
import static flowtools.agent.instrument.Layout.HANDLER_TARGET;
import static flowtools.agent.instrument.Layout.HANDLER_TYPE;
import static flowtools.agent.instrument.Layout.NAME_AND_TYPE;
import static flowtools.agent.instrument.Layout.VARIABLE_NAME;
import static flowtools.agent.instrument.Layout.VARIABLE_SIZE;

import java.util.BitSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Tells the {@code catch} blocks that somebody wrote from a method's other handlers. Those of
 * {@code finally}, {@code synchronized} and ecj's try-with-resources name no type. The rest are
 * known by their type and place, or by their {@link #outline}.
 */
final class CatchBlocks {
  /** How the outlines of compilers' handlers of Throwable start. */
  private static final String[] ADDED = {
    // try-with-resources, since javac 11
    "close addSuppressed throw ",
    // The same before. The handler keeps the exception for the finally that follows it.
    "throw close addSuppressed ",
    "throw $closeResource throw ",
    // Kotlin's use
    "throw closeFinally throw ",
    // Around the accessors that a record pattern calls
    "java/lang/MatchException toString <init> throw ",
  };

  private static final int OUTLINE_WORDS = 4;

  private final MethodCode code;
  private final ClassReader reader;

  private CatchBlocks(MethodCode code) {
    this.code = code;
    this.reader = code.reader;
  }

  /** The entries of the exception table that lead to one, by their index. */
  static BitSet of(MethodCode code) {
    BitSet written = new BitSet();
    int table = code.start + code.length;
    for (int i = 0; i < code.reader.readUnsignedShort(table); i++) {
      written.set(i, new CatchBlocks(code).isWritten(table + COUNT + i * HANDLER_SIZE));
    }
    if (!written.isEmpty() && GeneratedCode.isMadeAtRunTime(code.reader, code.chars)) {
      written.clear();
    }
    return written;
  }

  private boolean isWritten(int entry) {
    String type = reader.readClass(entry + HANDLER_TYPE, code.chars);
    // Before Java 5, a class literal was a call of class$.
    if (type == null || code.name.equals("class$")) {
      return false;
    }
    switch (type) {
      case "java/lang/NoSuchFieldError":
        return !fillsSwitchTable();
      case "scala/runtime/NonLocalReturnControl":
        return false;
      case Probe.THROWABLE:
        return !isAddedForThrowable(entry);
      default:
        return true;
    }
  }

  /** For a switch on an enum, javac and Kotlin add a class, and ecj a method. */
  private boolean fillsSwitchTable() {
    return code.name.equals("<clinit>") && (reader.getAccess() & Opcodes.ACC_SYNTHETIC) != 0
        || code.name.startsWith("$SWITCH_TABLE$");
  }

  private boolean isAddedForThrowable(int entry) {
    int handler = reader.readUnsignedShort(entry + HANDLER_TARGET);
    String variable = variableOf(handler);
    if (variable != null) {
      // A compiler names no variable of its own. Lombok's SneakyThrows does.
      return variable.equals("$ex");
    }
    String outline = outline(handler, code.length);
    for (String each : ADDED) {
      if (outline.startsWith(each)) {
        return true;
      }
    }
    // The inner handler of any try-with-resources, for a close() that throws as well.
    int end = reader.readUnsignedShort(entry + HANDLER_END);
    return outline.startsWith("addSuppressed ")
        && outline(reader.readUnsignedShort(entry), end).equals("close ");
  }

  /** The name that debug information gives a handler's exception, or null. */
  private String variableOf(int handler) {
    int table = Attributes.find(reader, code.attributes, "LocalVariableTable", code.chars);
    for (int i = 0; table >= 0 && i < reader.readUnsignedShort(table); i++) {
      int variable = table + COUNT + i * VARIABLE_SIZE;
      int start = reader.readUnsignedShort(variable);
      // Its scope starts after the store, and after any probe that JaCoCo has put there.
      if (start > handler && outline(handler, start).isEmpty()) {
        return reader.readUTF8(variable + VARIABLE_NAME, code.chars);
      }
    }
    return null;
  }

  /**
   * The first calls, news and throws of a stretch of code, in the order of their bytes, each with a
   * space behind it. Loads, stores and jumps are left out: they differ between releases of a
   * compiler, and JaCoCo adds its own.
   *
   * <pre>
   * astore_2; aload_1; ifnull; aload_1; invoke close; goto; astore_3; ...   "close ..."
   * </pre>
   */
  private String outline(int from, int to) {
    StringBuilder outline = new StringBuilder();
    for (int at = from, words = 0; at < to && words < OUTLINE_WORDS; at += lengthAt(at)) {
      int opcode = reader.readByte(code.start + at);
      if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH) {
        return outline + "switch ";
      }
      String word = wordFor(opcode, code.start + at + 1);
      if (word != null) {
        outline.append(word).append(' ');
        words++;
      }
    }
    return outline.toString();
  }

  private String wordFor(int opcode, int operand) {
    if (opcode >= Opcodes.INVOKEVIRTUAL && opcode <= Opcodes.INVOKEDYNAMIC) {
      int method = reader.getItem(reader.readUnsignedShort(operand));
      int nameAndType = reader.getItem(reader.readUnsignedShort(method + NAME_AND_TYPE));
      return reader.readUTF8(nameAndType, code.chars);
    }
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      return "return";
    }
    if (opcode == Opcodes.NEW) {
      return reader.readClass(operand, code.chars);
    }
    return opcode == Opcodes.ATHROW ? "throw" : null;
  }

  private int lengthAt(int at) {
    return Instructions.length(
        reader.readByte(code.start + at), reader.readByte(code.start + at + 1));
  }
}
