package flowtools.agent.ids;

import java.util.HashMap;
import java.util.Map;

/** Parses one JSON object, for its strings, numbers (as doubles) and nulls. */
final class Json {
  /** Stands for an array or a boolean, which no reader looks into. */
  private static final Object OTHER = new Object();

  private static final int MAX_DEPTH = 200;

  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** The fields, or none if the text is not an object. */
  static Map<?, ?> fields(String text) {
    try {
      Json json = new Json(text);
      Object value = json.value(0);
      return value instanceof Map && json.at == text.length() ? (Map<?, ?>) value : new HashMap<>();
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return new HashMap<>();
    }
  }

  private Object value(int depth) {
    require(depth < MAX_DEPTH);
    if (take("\"")) {
      return string();
    } else if (take("{")) {
      Map<String, Object> fields = new HashMap<>();
      while (!take("}")) {
        require((fields.isEmpty() || take(",")) && take("\""));
        String name = string();
        require(take(":"));
        fields.put(name, value(depth + 1));
      }
      return fields;
    } else if (take("[")) {
      for (boolean first = true; !take("]"); first = false) {
        require(first || take(","));
        value(depth + 1);
      }
      return OTHER;
    } else if (take("true") || take("false")) {
      return OTHER;
    } else if (take("null")) {
      return null;
    }
    int start = at;
    skip("0123456789+-.eE");
    return Double.valueOf(text.substring(start, at));
  }

  private String string() {
    int start = at;
    for (char c; (c = text.charAt(at++)) != '"'; ) {
      require(c >= ' ' && (c != '\\' || "\"\\/bfnrtu".indexOf(text.charAt(at++)) >= 0));
    }
    return Escapes.undo(text.substring(start, at - 1));
  }

  private boolean take(String token) {
    skip(" \t\r\n");
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void skip(String chars) {
    while (chars.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException();
    }
  }
}
