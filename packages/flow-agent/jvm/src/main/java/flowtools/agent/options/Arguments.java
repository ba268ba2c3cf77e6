package flowtools.agent.options;

import java.io.File;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code key=value,key=value} text after the jar's name. Each value is taken once. */
final class Arguments {
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final boolean encoded;

  Arguments(String text) {
    for (String piece : (text == null ? "" : expand(text)).split(",")) {
      int equals = piece.indexOf('=');
      if (equals >= 0) {
        String key = piece.substring(0, equals).trim();
        values.putIfAbsent(key, new ArrayList<>());
        values.get(key).add(piece.substring(equals + 1).trim());
      } else if (!piece.trim().isEmpty()) {
        throw new IllegalArgumentException(
            "'"
                + piece
                + "' is not key=value (join prefixes with +; for a comma in a path,"
                + " write %2C and add encoded=true)");
      }
    }
    encoded = flag("encoded");
  }

  /** Those that have not been taken yet. */
  List<String> keys() {
    return new ArrayList<>(values.keySet());
  }

  /** Whether {@link #text} would give a value. */
  boolean has(String key) {
    List<String> given = values.get(key);
    return given != null && !given.get(given.size() - 1).isEmpty();
  }

  /** The last value. Null when the option is absent or empty. */
  String text(String key) {
    boolean has = has(key);
    List<String> given = values.remove(key);
    return has ? decode(given.get(given.size() - 1)) : null;
  }

  /** {@code key=a+b,key=c} gives a, b and c. */
  List<String> list(String key) {
    List<String> given = values.remove(key);
    List<String> items = new ArrayList<>();
    for (String item : (given == null ? "" : String.join("+", given)).split("\\+")) {
      if (!item.trim().isEmpty()) {
        items.add(decode(item.trim()));
      }
    }
    return items;
  }

  File file(String key) {
    String path = text(key);
    return path == null ? null : new File(path).getAbsoluteFile();
  }

  /** Whether the option is {@code on}, of its two values. */
  boolean choice(String key, String off, String on) {
    String value = text(key);
    if (value != null && !value.equalsIgnoreCase(on) && !value.equalsIgnoreCase(off)) {
      throw new IllegalArgumentException(
          key + " must be " + off + " or " + on + ", not '" + value + "'");
    }
    return on.equalsIgnoreCase(value);
  }

  boolean flag(String key) {
    return choice(key, "false", "true");
  }

  /** In bytes; unlimited when absent. */
  long size(String key) {
    String value = text(key);
    if (value == null) {
      return Long.MAX_VALUE;
    }
    String size = value.toLowerCase(Locale.ROOT);
    if (size.matches("\\d+(\\.\\d+)?([kmgt]i?)?b?")) {
      String unit = size.replaceAll("[^kmgt]", "");
      int power = unit.isEmpty() ? 0 : "kmgt".indexOf(unit) + 1;
      long bytes = (long) (Double.parseDouble(size.replaceAll("[a-z]", "")) * (1L << 10 * power));
      if (bytes > 0) {
        return bytes;
      }
    }
    throw new IllegalArgumentException(
        key + " must be a size such as 500m or 10g, not '" + value + "'");
  }

  /** In milliseconds. */
  double interval(String key, double absent) {
    String value = text(key);
    if (value == null) {
      return absent;
    }
    if (value.matches("(\\d+\\.?\\d*|\\.\\d+)(ms)?")) {
      double interval = Double.parseDouble(value.replace("ms", ""));
      if (interval >= 0.1 && interval <= 60_000) {
        return interval;
      }
    }
    throw new IllegalArgumentException(
        key + " must be milliseconds from 0.1 to 60000, not '" + value + "'");
  }

  /** In nanoseconds; unlimited when absent. */
  long duration(String key) {
    String value = text(key);
    if (value == null) {
      return Long.MAX_VALUE;
    }
    if (value.matches("(\\d+\\.?\\d*|\\.\\d+)(ms|s|m|h)")) {
      String unit = value.replaceAll("[^a-z]", "");
      double each = unit.equals("ms") ? 1e6 : 1e9 * Math.pow(60, "smh".indexOf(unit));
      long nanos = (long) (Double.parseDouble(value.replaceAll("[a-z]", "")) * each);
      if (nanos > 0) {
        return nanos;
      }
    }
    throw new IllegalArgumentException(
        key + " must be a time such as 500ms, 10s or 2m, not '" + value + "'");
  }

  void rejectRest() {
    if (!values.isEmpty()) {
      throw new IllegalArgumentException(
          "unknown option '" + values.keySet().iterator().next() + "'");
    }
  }

  /** {@code @FILE} stands for the options in that file, where a command line has no room. */
  private static String expand(String text) {
    if (!text.startsWith("@")) {
      return text;
    }
    try {
      return new String(Files.readAllBytes(new File(text.substring(1)).toPath()), "UTF-8");
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read the options in " + text.substring(1), e);
    }
  }

  private String decode(String value) {
    try {
      return encoded ? URLDecoder.decode(value.replace("+", "%2B"), "UTF-8") : value;
    } catch (UnsupportedEncodingException e) {
      throw new IllegalStateException(e);
    }
  }
}
