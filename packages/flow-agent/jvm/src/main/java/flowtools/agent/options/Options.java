package flowtools.agent.options;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The agent's options, checked. The fields are the table of options, in the order of the usage and
 * of the journal's extras. A test holds it to the launcher's table, in node/shared/options.ts.
 */
public final class Options extends OptionTable {
  public final List<String> targets = prefixes("target");
  public final File out = directory("out");
  public final boolean jsonl = choice("format", "binary", "jsonl", "binary|jsonl");
  public final File ids = path("ids", "FILE");
  public final File optimize = path("optimize", "DIR");
  public final List<String> excludes = prefixes("exclude");
  public final boolean constructors = flag("constructors");
  public final boolean lambdas = flag("lambdas");
  public final boolean gzip = choice("compress", "none", "gzip", "gzip");
  public final boolean pack = flag("pack");
  public final long limit = size("limit");
  public final long duration = duration("duration");

  /** If so, {@link #targets} and {@link #out} may be left for each window to give. */
  public final boolean paused = startOnlyFlag("paused");

  public final boolean lines = extra("lines");
  public final boolean marksThrows = extra("throws");
  public final boolean proxies = flag("proxies");
  public final List<String> scan = paths("scan");
  public final boolean tests = extra("tests");
  public final boolean requests = extra("requests");
  private final boolean time = extra("time", arguments.has("interval"));
  public final boolean async = extra("async");
  public final boolean io = flag("io");
  public final boolean catches = flag("catches");

  /** How often to read the clock, in milliseconds; 0 without time. */
  public final double interval = interval("interval", time ? 1 : 0);

  public final boolean append = flag("append");
  public final boolean debug = flag("debug");

  /** Where the launcher or a controller collects what a process did, for its closing line. */
  public final File report = path("report", null);

  /** Throws IllegalArgumentException, with a message for the user. */
  public Options(String text) {
    super(text);
    arguments.rejectRest();
    if (targets.isEmpty() && !paused) {
      throw new IllegalArgumentException("target is missing");
    }
    if (out == null && !paused) {
      throw new IllegalArgumentException("out is missing");
    }
  }

  /** The rows by name, for what does not depend on their values. */
  static Map<String, Row> table() {
    return new Options("paused=true").rows;
  }

  /** {@code target=PREFIX[+PREFIX...],out=DIR[,format=binary|jsonl]} and so on. */
  public static String usage() {
    StringBuilder usage = new StringBuilder();
    for (Row row : table().values()) {
      String pair = "," + row.name + "=" + row.placeholder;
      if (row.name.equals("target") || row.name.equals("out")) {
        usage.append(pair);
      } else if (row.placeholder != null) {
        usage.append('[').append(pair).append(']');
      }
    }
    return usage.substring(1);
  }

  /** What is recorded beside the calls, as the journal names it. */
  public List<String> extras() {
    List<String> names = new ArrayList<>();
    for (Row row : rows.values()) {
      if (row.isExtra && (Boolean) row.value) {
        names.add(row.name);
      }
    }
    return names;
  }

  /** Lines are the only extra that is not made of marks. */
  public boolean hasMarks() {
    return extras().size() > (lines ? 1 : 0);
  }
}
