package flowtools.agent.ids;

import java.io.EOFException;
import java.io.IOException;

/** The method IDs of the enter events in JSONL, with any spacing and key order. */
final class JsonlEntries {
  private final TextInput in;
  private final StringBuilder token = new StringBuilder();

  JsonlEntries(TextInput in) {
    this.in = in;
  }

  /** The next entry's ID, or -1 at the end. */
  long next() throws IOException {
    for (int c; (c = in.read()) >= 0; ) {
      if (c == '{') {
        long id = readEvent();
        if (id >= 0) {
          return id;
        }
      } else if (c == '#') {
        while (c >= 0 && c != '\n') {
          c = in.read();
        }
      } else if (c > ' ' && c != '\uFEFF') {
        throw notAnEvent();
      }
    }
    return -1;
  }

  /** Reads up to the closing brace. Returns an entry's ID, or -1 for an exit. */
  private long readEvent() throws IOException {
    String field = "";
    String kind = "";
    String method = "";
    boolean quoted = false;
    token.setLength(0);
    for (int depth = 1, length = 0; depth > 0; length++) {
      int c = in.read();
      if (c < 0) {
        throw new EOFException();
      } else if (length > TextInput.MAX_LINE) {
        throw notAnEvent();
      } else if (c == '"') {
        quoted = !quoted;
      } else if (quoted) {
        token.append((char) (c == '\\' ? in.read() : c));
      } else if (depth == 1 && c == ':') {
        field = takeToken();
      } else if (depth == 1 && (c == ',' || c == '}')) {
        String value = takeToken();
        kind = field.equals("e") ? value : kind;
        method = field.equals("method") ? value : method;
        depth -= c == '}' ? 1 : 0;
      } else if (c == '{' || c == '[' || c == '}' || c == ']') {
        depth += c == '{' || c == '[' ? 1 : -1;
      } else if (c > ' ') {
        token.append((char) c);
      }
    }
    if (kind.equals("exit")) {
      return -1;
    }
    try {
      if (kind.equals("enter") && !method.startsWith("-")) {
        return Long.parseLong(method);
      }
      throw notAnEvent();
    } catch (NumberFormatException e) {
      throw notAnEvent();
    }
  }

  private String takeToken() {
    String text = token.toString();
    token.setLength(0);
    return text;
  }

  private IOException notAnEvent() {
    return new IOException("line " + in.line + ": not an enter or exit event");
  }
}
