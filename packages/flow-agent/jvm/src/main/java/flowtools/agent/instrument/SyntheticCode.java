package flowtools.agent.instrument;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Tells a synthetic method that holds the user's code from a compiler's own. The evidence is that
 * it has source lines, and does more than pass a call on to the member that it is named after.
 */
final class SyntheticCode {
  private SyntheticCode() {}

  static boolean isUsers(ClassReader reader, MethodCode code) {
    if ((code.access & Opcodes.ACC_BRIDGE) != 0) {
      return false;
    }
    return isLambdaBody(code.name)
        || code.hasLines() && !borrowsLines(code) && !forwards(reader, code);
  }

  /** As javac and ecj, Kotlin and Scala name them. They count even without lines. */
  private static boolean isLambdaBody(String name) {
    return name.startsWith("lambda$") || name.contains("$lambda") || name.contains("$anonfun$");
  }

  /** What javac, ecj, Kotlin and AspectJ write themselves, and yet give a line of the class. */
  private static boolean borrowsLines(MethodCode code) {
    String name = code.name;
    if (name.startsWith("access$")) {
      // Unless it comes from a function that the user called "access".
      return (code.access & Opcodes.ACC_PRIVATE) == 0
          && !name.equals("access$default")
          && !name.equals("access$suspendImpl");
    }
    return name.equals("$values")
        || name.equals("$deserializeLambda$")
        || name.startsWith("$SWITCH_TABLE$")
        || name.startsWith("ajc$");
  }

  /** Whether it runs straight through one use of a member, and that is its namesake. */
  private static boolean forwards(ClassReader reader, MethodCode code) {
    int start = code.start;
    int end = start + code.length;
    if (!Instructions.runStraight(reader, start, end)) {
      return false;
    }
    boolean found = false;
    for (int at = start; at < end; ) {
      int opcode = reader.readByte(at);
      if (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.INVOKEDYNAMIC) {
        int reference = reader.getItem(reader.readUnsignedShort(at + 1));
        int nameAndType =
            reader.getItem(reader.readUnsignedShort(reference + Layout.NAME_AND_TYPE));
        String member = reader.readUTF8(nameAndType, code.chars);
        // JaCoCo may have been here first.
        if (!member.equals("$jacocoInit")) {
          if (found || !isNamedAfter(code.name, member)) {
            return false;
          }
          found = true;
        }
      }
      at += Instructions.length(opcode, reader.readByte(at + 1));
    }
    return found;
  }

  /** As Scala's size$, A$$super$size and A$$$outer are, and one constructor is after another. */
  private static boolean isNamedAfter(String name, String member) {
    if (name.equals(member)) {
      return name.equals("<init>");
    }
    return name.equals(member + '$')
        || (name + '$').endsWith('$' + member)
        || name.endsWith('$' + member);
  }
}
