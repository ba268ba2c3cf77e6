package flowtools.agent.options;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The kinds of row in {@link Options}. Each method reads one option and notes its row, so that the
 * usage, the list of extras and the options of a window follow from the same line.
 */
abstract class OptionTable {
  static final class Row {
    final String name;

    /** As the launcher's table calls it. */
    final String kind;

    /** What the usage shows as the value. Null if it does not show the option. */
    final String placeholder;

    final Object value;
    boolean isExtra;
    boolean isStartOnly;

    private Row(String name, String kind, String placeholder, Object value) {
      this.name = name;
      this.kind = kind;
      this.placeholder = placeholder;
      this.value = value;
    }

    boolean isList() {
      return value instanceof List;
    }

    boolean isPath() {
      return kind.equals("path") || kind.equals("paths") || kind.equals("directory");
    }
  }

  final Map<String, Row> rows = new LinkedHashMap<>();
  final Arguments arguments;

  OptionTable(String text) {
    arguments = new Arguments(text);
  }

  /** Off by default. */
  final boolean flag(String name) {
    return add(name, "switch", "true", arguments.flag(name));
  }

  /** A flag that a window does not take. */
  final boolean startOnlyFlag(String name) {
    boolean isOn = flag(name);
    rows.get(name).isStartOnly = true;
    return isOn;
  }

  /** A flag that the journal lists. */
  final boolean extra(String name) {
    return extra(name, false);
  }

  final boolean extra(String name, boolean isImplied) {
    boolean isOn = add(name, "switch", "true", arguments.flag(name) || isImplied);
    rows.get(name).isExtra = true;
    return isOn;
  }

  /** Whether it is {@code other}, and not the default. */
  final boolean choice(String name, String usual, String other, String placeholder) {
    String chosen = arguments.choice(name, usual, other) ? other : usual;
    return add(name, "choice", placeholder, chosen).equals(other);
  }

  final List<String> prefixes(String name) {
    return add(name, "prefixes", "PREFIX[+PREFIX...]", arguments.list(name));
  }

  /** Null when absent. */
  final File path(String name, String placeholder) {
    return add(name, "path", placeholder, arguments.file(name));
  }

  final List<String> paths(String name) {
    return add(name, "paths", "PATH[+PATH...]", arguments.list(name));
  }

  /** Null when absent. */
  final File directory(String name) {
    return add(name, "directory", "DIR", arguments.file(name));
  }

  /** In bytes. Long.MAX_VALUE when absent. */
  final long size(String name) {
    return add(name, "size", "SIZE", arguments.size(name));
  }

  /** In nanoseconds. Long.MAX_VALUE when absent. */
  final long duration(String name) {
    return add(name, "duration", "TIME", arguments.duration(name));
  }

  /** In milliseconds. */
  final double interval(String name, double absent) {
    return add(name, "interval", "MS", arguments.interval(name, absent));
  }

  private <T> T add(String name, String kind, String placeholder, T value) {
    rows.put(name, new Row(name, kind, placeholder, value));
    return value;
  }
}
