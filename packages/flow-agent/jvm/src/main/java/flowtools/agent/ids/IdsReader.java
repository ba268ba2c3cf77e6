package flowtools.agent.ids;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads ids.properties by the same rules as flow-format; docs/formats.md states them. */
public final class IdsReader {
  private static final Pattern ID = Pattern.compile("\\d{1,10}");

  private final File file;
  private final Map<String, Integer> ids = new LinkedHashMap<>();
  private final Map<Integer, String> keys = new HashMap<>();
  private int lineNumber = 1;

  private IdsReader(File file) {
    this.file = file;
  }

  public static Map<String, Integer> read(File file) throws IOException {
    IdsReader reader = new IdsReader(file);
    try (BufferedInputStream in = new BufferedInputStream(new FileInputStream(file))) {
      reader.readLines(new TextInput(in));
    }
    if (reader.ids.isEmpty() && !RecordingFiles.traces(file.getParentFile()).isEmpty()) {
      throw new IOException(file + ": is empty; a shell redirect may have overwritten it");
    }
    return reader.ids;
  }

  private void readLines(TextInput text) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = 0, previous = 0; c >= 0; previous = c) {
      c = text.read();
      if (c < 0 || c == '\n' || c == '\r') {
        parse(TextInput.trim(line.toString()));
        line.setLength(0);
        lineNumber += c == '\n' && previous == '\r' ? 0 : 1;
      } else if (line.length() == TextInput.MAX_LINE) {
        throw error("the line is longer than " + TextInput.MAX_LINE + " characters");
      } else if (c != '\uFEFF' || line.length() > 0) {
        line.append((char) c);
      }
    }
  }

  private void parse(String line) throws IOException {
    if (line.isEmpty() || line.charAt(0) == '#' || line.charAt(0) == '!') {
      return;
    }
    if (line.contains(TextInput.MALFORMED)) {
      throw error(TextInput.NOT_UTF8);
    }
    int equals = line.lastIndexOf('=');
    String digits = TextInput.trim(line.substring(equals + 1));
    if (equals < 1 || !ID.matcher(digits).matches() || Long.parseLong(digits) > Integer.MAX_VALUE) {
      throw error("expected key=id, with an ID from 0 to " + Integer.MAX_VALUE);
    }
    String key = TextInput.trim(line.substring(0, equals));
    int hash = key.indexOf('#');
    if (hash > 0 && key.charAt(hash - 1) == '\\') {
      if (line.charAt(equals - 1) == '\\') {
        throw error(
            "java.util.Properties split this key at a space, ':' or '='; use the first file");
      }
      key = storedKey(key);
    }
    Integer id = Integer.valueOf(digits);
    Integer otherId = ids.put(key, id);
    String otherKey = keys.put(id, key);
    if (otherId != null && !otherId.equals(id)) {
      throw error(key + " has two IDs, " + otherId + " and " + id);
    }
    if (otherKey != null && !otherKey.equals(key)) {
      throw error("ID " + id + " stands for two keys, " + otherKey + " and " + key);
    }
  }

  /** The key of a line that Properties.store wrote, which escapes every '#'. */
  private static String storedKey(String text) {
    String key = Escapes.undo(text);
    // Properties.load(InputStream) reads UTF-8 as Latin-1.
    String repaired = new String(key.getBytes(ISO_8859_1), UTF_8);
    return new String(repaired.getBytes(UTF_8), ISO_8859_1).equals(key) ? repaired : key;
  }

  private IOException error(String problem) {
    return new IOException(file + ":" + lineNumber + ": " + problem);
  }
}
