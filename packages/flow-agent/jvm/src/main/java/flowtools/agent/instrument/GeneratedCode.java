package flowtools.agent.instrument;

import static flowtools.agent.instrument.Layout.COUNT;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * The evidence in a class file that a tool wrote a method. To lack debug information or a code
 * source is none by itself: so does the user's code, with {@code -g:none} or an odd class loader.
 */
final class GeneratedCode {
  /** What CGLIB gives as a source file. */
  static final String NO_FILE = "<generated>";

  /** An invokedynamic and a return, in bytes. */
  private static final int DYNAMIC_CALL_AND_RETURN = 6;

  private final ClassReader reader;
  private final char[] chars;
  private final boolean whole;
  private final boolean isRecord;

  /** Whether only a tool can have written a method that has no lines. */
  private final boolean expectsLines;

  /**
   * @param source the name of the class's source file, or null
   * @param isDerived whether it has none, and is named after a class that has
   */
  GeneratedCode(
      ClassReader reader, int classAttributes, String source, boolean isDerived, char[] chars) {
    this.reader = reader;
    this.chars = chars;
    boolean isSynthetic = (reader.getAccess() & Opcodes.ACC_SYNTHETIC) != 0;
    // Kotlin cannot be told to leave lines out.
    expectsLines = isDerived || isSynthetic || source != null && source.endsWith(".kt");
    isRecord = "java/lang/Record".equals(reader.getSuperName());
    whole = isMadeAtRunTime(reader, chars) || isAnnotated(classAttributes);
  }

  /** Whether the class is one of CGLIB's, or a proxy of the JDK's. */
  static boolean isMadeAtRunTime(ClassReader reader, char[] chars) {
    int source = Attributes.find(reader, Attributes.ofClass(reader), "SourceFile", chars);
    return source >= 0 && NO_FILE.equals(reader.readUTF8(source, chars))
        || ProxyMethods.isProxy(reader);
  }

  boolean includes(MethodCode code) {
    return whole
        || (code.access & Opcodes.ACC_BRIDGE) != 0
        || expectsLines && !code.hasLines()
        || isImplicit(code)
        || isAnnotated(code.methodAttributes);
  }

  /** What compilers add by themselves to an enum or a record, or put in a class of their own. */
  private boolean isImplicit(MethodCode code) {
    int access = reader.getAccess();
    String name = code.name;
    if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
      // It fills the table of a switch. Kotlin keeps the user's code in synthetic classes too.
      return name.equals("<clinit>") && hasOneMethod();
    }
    if ((access & Opcodes.ACC_ENUM) != 0) {
      return name.equals("values") && code.descriptor.startsWith("()")
          || name.equals("valueOf") && code.descriptor.startsWith("(Ljava/lang/String;)");
    }
    // It loads one or two arguments, and passes them to ObjectMethods.
    int call = code.length - DYNAMIC_CALL_AND_RETURN;
    return isRecord
        && (name.equals("toString") || name.equals("hashCode") || name.equals("equals"))
        && (call == 1 || call == 2)
        && reader.readByte(code.start + call) == Opcodes.INVOKEDYNAMIC;
  }

  private boolean hasOneMethod() {
    return reader.readUnsignedShort(Attributes.methods(reader)) == 1;
  }

  /** With {@code Generated} of any package, as Lombok, Groovy and Spring write it. */
  private boolean isAnnotated(int table) {
    return hasGenerated(table, "RuntimeVisibleAnnotations")
        || hasGenerated(table, "RuntimeInvisibleAnnotations");
  }

  private boolean hasGenerated(int table, String attribute) {
    try {
      int at = Attributes.find(reader, table, attribute, chars);
      int left = at < 0 ? 0 : reader.readUnsignedShort(at);
      for (at += COUNT; left > 0; left--, at = skipAnnotation(at)) {
        String type = reader.readUTF8(at, chars);
        // Hibernate's is for the user's getter, and says that the database makes the value.
        if (type.endsWith("/Generated;") && !type.startsWith("Lorg/hibernate/")) {
          return true;
        }
      }
    } catch (RuntimeException malformed) {
      // The JVM loads such a class, so it is recorded.
    }
    return false;
  }

  /** An annotation is a type, a count, and pairs of a name and a value (JVMS 4.7.16). */
  private int skipAnnotation(int annotation) {
    int at = annotation + Short.BYTES + COUNT;
    for (int left = reader.readUnsignedShort(at - COUNT); left > 0; left--) {
      at = skipValue(at + Short.BYTES);
    }
    return at;
  }

  private int skipValue(int value) {
    int at = value + 1;
    switch (reader.readByte(value)) {
      case '@':
        return skipAnnotation(at);
      case 'e':
        return at + 2 * Short.BYTES;
      case '[':
        at += COUNT;
        for (int left = reader.readUnsignedShort(at - COUNT); left > 0; left--) {
          at = skipValue(at);
        }
        return at;
      default:
        return at + Short.BYTES;
    }
  }
}
