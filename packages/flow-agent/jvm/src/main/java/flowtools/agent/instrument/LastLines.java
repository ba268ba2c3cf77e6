package flowtools.agent.instrument;

import static flowtools.agent.instrument.Layout.COUNT;
import static flowtools.agent.instrument.Layout.LINE_NUMBER;
import static flowtools.agent.instrument.Layout.LINE_SIZE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/** Finds the last line that has code of each method of a class. */
final class LastLines {
  private LastLines() {}

  /** One for each method, and 0 where it has no lines. */
  static int[] of(ClassReader reader, MethodCode[] methods, int classAttributes, char[] chars) {
    int map = Attributes.find(reader, classAttributes, "SourceDebugExtension", chars);
    int limit = map < 0 ? Integer.MAX_VALUE : KotlinMap.linesOfFile(reader, map);
    int[] firsts = new int[methods.length];
    int[] lasts = new int[methods.length];
    for (int i = 0; i < methods.length; i++) {
      if (methods[i] != null) {
        firsts[i] = methods[i].firstLine();
        lasts[i] = Math.max(firsts[i], ownLastLine(methods[i], limit));
      }
    }
    // A method that ends with a lambda has no code of its own after that lambda's start.
    for (int i = 0; i < methods.length; i++) {
      int outer = firsts[i] > 0 && firsts[i] <= limit ? around(i, methods, firsts) : -1;
      if (outer >= 0) {
        lasts[outer] = Math.max(lasts[outer], lasts[i]);
      }
    }
    return lasts;
  }

  /**
   * The highest. For a constructor it is that of its last instruction, since the initializers of
   * fields run first, and may stand below it.
   */
  private static int ownLastLine(MethodCode code, int limit) {
    ClassReader reader = code.reader;
    int table = Attributes.find(reader, code.attributes, "LineNumberTable", code.chars);
    int count = table < 0 ? 0 : reader.readUnsignedShort(table);
    boolean takesLast = code.name.equals("<init>");
    int last = 0;
    for (int i = 0; i < count; i++) {
      int line = reader.readUnsignedShort(table + COUNT + i * LINE_SIZE + LINE_NUMBER);
      if (line <= limit && (takesLast || line > last)) {
        last = line;
      }
    }
    return last;
  }

  /**
   * The method that a lambda stands in, or -1. javac names it `lambda$add$0`, and Kotlin
   * `add$lambda$0`. Of overloads, it is the last that starts above it.
   */
  private static int around(int lambda, MethodCode[] methods, int[] firsts) {
    String name = methods[lambda].name;
    int end = name.startsWith("lambda$") ? name.indexOf('$', 7) : name.indexOf("$lambda");
    if (end < 0) {
      return -1;
    }
    String outerName = name.substring(name.startsWith("lambda$") ? 7 : 0, end);
    int outer = -1;
    for (int i = 0; i < methods.length; i++) {
      boolean isAbove = firsts[i] > 0 && firsts[i] <= firsts[lambda];
      if (isAbove
          && methods[i].name.equals(outerName)
          && (outer < 0 || firsts[i] > firsts[outer])) {
        outer = i;
      }
    }
    return outer;
  }

  /**
   * Kotlin numbers inlined code from the end of the file, and says in a JSR 45 map where that is.
   */
  private static final class KotlinMap {
    /** Its first range, such as `1#1,120:1`, is the file's own lines. */
    private static final Pattern OWN_LINES = Pattern.compile("\n\\*L\n1#1,(\\d{1,9}):1\n");

    static int linesOfFile(ClassReader reader, int map) {
      byte[] bytes = reader.readBytes(map, reader.readInt(map - Integer.BYTES));
      String text = new String(bytes, ISO_8859_1);
      Matcher own = OWN_LINES.matcher(text);
      boolean isKnown = text.contains("\n*S Kotlin\n") && own.find();
      return isKnown ? Integer.parseInt(own.group(1)) : Integer.MAX_VALUE;
    }
  }
}
