package flowtools.agent.instrument;

import flowtools.agent.ids.MethodIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;

/**
 * Tells each method's source location: the fields that follow its name in its row of lines.jsonl.
 */
final class SourceLines {
  /** By class, the field that names its source file. Interfaces are here for their proxies. */
  private final Map<String, String> files = new ConcurrentHashMap<>();

  /** One for each of the {@link SelectedMethods#recordedKeys}. */
  List<String> locationsOf(SelectedMethods methods) {
    return methods.proxy == null ? placesInClass(methods) : placesInInterfaces(methods);
  }

  private List<String> placesInClass(SelectedMethods methods) {
    ClassReader reader = methods.reader;
    char[] chars = new char[reader.getMaxStringLength()];
    int attributes = Attributes.ofClass(reader);
    int attribute = Attributes.find(reader, attributes, "SourceFile", chars);
    String source = attribute < 0 ? null : reader.readUTF8(attribute, chars);
    String file = "";
    if (source != null && !source.equals(GeneratedCode.NO_FILE)) {
      file = ",\"file\":" + MethodIds.quote(behindPackage(reader.getClassName(), source));
      files.put(methods.className, file);
    }
    boolean isDerived = source == null && isDerived(methods.className);
    GeneratedCode generated = new GeneratedCode(reader, attributes, source, isDerived, chars);
    int[] lastLines = LastLines.of(reader, methods.code, attributes, chars);
    List<String> locations = new ArrayList<>();
    for (int i = 0; i < methods.keys.length; i++) {
      if (methods.keys[i] != null) {
        int line = methods.code[i].firstLine();
        boolean isGenerated = generated.includes(methods.code[i]);
        locations.add(
            file
                + (line > 0 ? ",\"line\":" + line + ",\"lastLine\":" + lastLines[i] : "")
                + (isGenerated ? ",\"generated\":true" : ""));
      }
    }
    return locations;
  }

  /** An abstract method has no line. */
  private List<String> placesInInterfaces(SelectedMethods methods) {
    List<String> locations = new ArrayList<>();
    for (int i = 0; i < methods.keys.length; i++) {
      if (methods.keys[i] != null) {
        String file = files.getOrDefault(methods.proxy.ownerOf(methods.code[i]), "");
        locations.add(
            methods.proxy.isInherited(methods.code[i]) ? file + ",\"inherited\":true" : file);
      }
    }
    return locations;
  }

  /**
   * Whether a class with no source file is named after one that has, as mocks and the like are. A
   * compiler would have given one to both.
   */
  private boolean isDerived(String className) {
    for (int end = className.lastIndexOf('.') + 2; end < className.length(); end++) {
      char next = className.charAt(end);
      if ((next == '$' || next == '_') && files.containsKey(className.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  /** Some compilers give a path, which may be of the machine that they ran on. */
  private static String behindPackage(String internalName, String source) {
    int name = Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1;
    return internalName.substring(0, internalName.lastIndexOf('/') + 1) + source.substring(name);
  }
}
