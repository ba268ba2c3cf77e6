package flowtools.agent.options;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The agent's options, checked. A file is null when its option was not given. */
public final class Options {
  public final List<String> targets;
  public final List<String> excludes;
  public final File out;
  public final File ids;
  public final File optimize;
  public final boolean jsonl;
  public final boolean gzip;
  public final boolean pack;
  public final boolean constructors;
  public final boolean lambdas;
  public final boolean proxies;
  public final boolean lines;
  public final boolean marksThrows;
  public final boolean tests;
  public final boolean requests;
  public final List<String> scan;
  public final boolean append;
  public final boolean debug;
  public final long limit;

  /** How often to read the clock, in milliseconds; 0 without time. */
  public final double interval;

  /** In nanoseconds. Without the option it is Long.MAX_VALUE, as is {@link #limit}. */
  public final long duration;

  /** If so, {@link #targets} and {@link #out} may be left for each window to give. */
  public final boolean paused;

  /** Where the launcher or a controller collects what a process did, for its closing line. */
  public final File report;

  /** Throws IllegalArgumentException, with a message for the user. */
  public Options(String text) {
    Arguments arguments = new Arguments(text);
    targets = arguments.list("target");
    excludes = arguments.list("exclude");
    out = arguments.file("out");
    ids = arguments.file("ids");
    optimize = arguments.file("optimize");
    jsonl = arguments.choice("format", "binary", "jsonl");
    gzip = arguments.choice("compress", "none", "gzip");
    pack = arguments.flag("pack");
    constructors = arguments.flag("constructors");
    lambdas = arguments.flag("lambdas");
    proxies = arguments.flag("proxies");
    lines = arguments.flag("lines");
    marksThrows = arguments.flag("throws");
    tests = arguments.flag("tests");
    requests = arguments.flag("requests");
    interval = arguments.interval("interval", arguments.flag("time") ? 1 : 0);
    scan = arguments.list("scan");
    append = arguments.flag("append");
    debug = arguments.flag("debug");
    limit = arguments.size("limit");
    duration = arguments.duration("duration");
    paused = arguments.flag("paused");
    report = arguments.file("report");
    arguments.rejectRest();
    if (targets.isEmpty() && !paused) {
      throw new IllegalArgumentException("target is missing");
    }
    if (out == null && !paused) {
      throw new IllegalArgumentException("out is missing");
    }
  }

  /** What is recorded beside the calls, as the journal names it. */
  public List<String> extras() {
    List<String> extras = new ArrayList<>();
    if (lines) {
      extras.add("lines");
    }
    if (marksThrows) {
      extras.add("throws");
    }
    if (tests) {
      extras.add("tests");
    }
    if (requests) {
      extras.add("requests");
    }
    if (interval > 0) {
      extras.add("time");
    }
    return extras;
  }

  public boolean hasMarks() {
    return extras().size() > (lines ? 1 : 0);
  }
}
