package flowtools.agent.ids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts the enter events of one JSONL trace, with any spacing and key order. */
final class JsonlEntries {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final TextInput in;
  private final CallCounter counter;

  /** By the process in an event's thread label, and its ID: {@code process-2/5}, or {@code 5}. */
  private final Map<String, Long> unnamed = new HashMap<>();

  private final Map<String, String> carried = new HashMap<>();
  private int line;

  JsonlEntries(TextInput in, CallCounter counter) {
    this.in = in;
    this.counter = counter;
  }

  /** Returns false if the text ends inside an event. */
  boolean count() throws IOException {
    boolean whole = true;
    for (int c; whole && (c = in.read()) >= 0; ) {
      line = in.line;
      if (c == '{') {
        String event = readObject();
        whole = event != null;
        if (whole) {
          take(Json.fields(event));
        }
      } else if (c == '#') {
        while (c >= 0 && c != '\n') {
          c = in.read();
        }
      } else if (" \t\r\n\uFEFF".indexOf(c) < 0) {
        throw notAnEvent();
      }
    }
    for (Map.Entry<String, Long> entry : unnamed.entrySet()) {
      String name = carried.get(entry.getKey());
      counter.add(name == null ? counter.keyOf(entry.getKey()) : name, entry.getValue());
    }
    return whole;
  }

  /** Null at a cut. A line break in a string, or a brace that starts a line, is no cut. */
  private String readObject() throws IOException {
    StringBuilder text = new StringBuilder("{");
    boolean quoted = false;
    boolean escaped = false;
    for (int depth = 1, previous = 0, c;
        depth > 0 && text.length() <= TextInput.MAX_LINE;
        previous = c) {
      c = in.read();
      if (c < 0) {
        return null;
      } else if (previous == '\n' && (quoted || c == '{')) {
        throw notAnEvent();
      }
      text.append((char) c);
      quoted ^= c == '"' && !escaped;
      escaped = quoted && c == '\\' && !escaped;
      depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    String event = text.toString();
    if (event.getBytes(UTF_8).length > TextInput.MAX_LINE) {
      throw error("an event longer than " + TextInput.MAX_LINE + " bytes");
    } else if (event.contains(TextInput.MALFORMED)) {
      throw error(TextInput.NOT_UTF8);
    }
    return event;
  }

  private void take(Map<?, ?> event) throws IOException {
    String name = text(event.get("name"));
    String thread = text(event.get("thread"));
    Object method = event.get("method");
    if ("exit".equals(event.get("e"))) {
      return;
    } else if (!"enter".equals(event.get("e")) || method == null && name == null) {
      throw notAnEvent();
    }
    if (method instanceof String && ((String) method).contains("#")) {
      name = name == null ? (String) method : name;
    } else if (method != null) {
      String process = thread == null ? "" : thread.substring(0, thread.lastIndexOf('/') + 1);
      String id = process + id(method);
      if (name == null) {
        unnamed.put(id, unnamed.getOrDefault(id, 0L) + 1);
        return;
      }
      carried.putIfAbsent(id, name);
    }
    counter.add(name, 1);
  }

  private int id(Object method) throws IOException {
    boolean isDigits = method instanceof String && DIGITS.matcher((String) method).matches();
    double id =
        isDigits
            ? Double.parseDouble((String) method)
            : method instanceof Double ? (Double) method : -1;
    if (id < 0 || id != (int) id) {
      throw error("method must be a key or an ID from 0 to " + Integer.MAX_VALUE);
    }
    return (int) id;
  }

  /** Null if it is empty, since a mapping cannot hold an empty key. */
  private String text(Object value) throws IOException {
    if (value != null && !(value instanceof String)) {
      throw notAnEvent();
    }
    return "".equals(value) ? null : (String) value;
  }

  private IOException notAnEvent() {
    return error("expected {\"e\":\"enter\",\"method\":N} or {\"e\":\"exit\"}");
  }

  private IOException error(String problem) {
    return new IOException("line " + line + ": " + problem);
  }
}
