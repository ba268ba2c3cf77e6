package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.CannotOpenYet;
import flowtools.agent.ids.MethodIds;
import flowtools.agent.ids.RecordingFiles;
import flowtools.agent.options.Options;
import java.io.File;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import jdk.internal.vm.annotation.DontInline;

/**
 * The files of this process's recording. Nothing is created until there is something to record.
 * Once begun, it is for the writer thread alone, apart from {@link #skipped}, {@link #addLines},
 * {@link #failure} and the public fields.
 */
public final class Recording {
  private static final int MAX_WARNINGS = 10;

  /** No less than the file of {@link #saveClock} takes. */
  private static final int CLOCK_BYTES = 24;

  public final Report report;
  public final Options options;
  public final Clock clock = new Clock();
  public final MarksFile spans = new MarksFile(null);

  private final MethodIds ids;
  private final SizeLimit sizeLimit;
  private final DiskUse diskUse;
  private final TraceWriter traces;
  private final UnsavedText lines = new UnsavedText();
  private final Journal journal = new Journal();
  private final Set<String> skipped = new HashSet<>();
  private File directory;
  private boolean stopAnnounced;
  private volatile String failure;

  public Recording(Options options, MethodIds ids, boolean isWindow) {
    this.options = options;
    this.ids = ids;
    this.sizeLimit = new SizeLimit(options.limit);
    sizeLimit.left = Math.max(0, sizeLimit.left - (options.interval > 0 ? CLOCK_BYTES : 0));
    this.diskUse = new DiskUse(options);
    this.traces = new TraceWriter(options, sizeLimit, isWindow);
    this.report = new Report(options);
  }

  /** Starts the clock. */
  public void begin() {
    clock.start();
    if (!options.extras().isEmpty()) {
      journal.marks(options.extras(), clock.epoch, options.interval);
    }
    journal.selection(options);
  }

  /** Takes whole rows of lines.jsonl, each with its line break. They are saved with the mapping. */
  public void addLines(String rows) {
    lines.add(rows);
  }

  /** Reports something that the options ask for and that cannot be recorded. */
  public void skipped(String name, String reason) {
    int count;
    synchronized (skipped) {
      if (skipped.contains(name)) {
        return;
      }
      // In this order, a report that overflows the stack can be made again.
      journal.skipped(name, reason);
      skipped.add(name);
      count = skipped.size();
    }
    if (count <= MAX_WARNINGS || options.debug) {
      Stderr.say(name + ": not recorded: " + reason);
    } else if (count == MAX_WARNINGS + 1) {
      Stderr.say("more is not recorded; " + RecordingFiles.JOURNAL + " has the whole list");
    }
  }

  /**
   * Adds whole events to a trace, or throws and adds none.
   *
   * @param exits how many have followed the last entry so far. The next events repeat them.
   */
  @DontInline
  public void write(TraceFile trace, byte[] events, int from, int to, int exits)
      throws IOException {
    if (from == to && exits <= trace.tailExits) {
      return;
    }
    saveShared();
    if (!trace.announced && !options.pack) {
      journal.thread(trace);
      trace.announced = true;
      journal.save(directory);
    }
    traces.write(directory, trace, events, from, to, exits);
  }

  /** Is told the place after the last entry that was written, and now and then indexes it. */
  public void reached(TraceFile trace, long calls, int depth) {
    boolean hasSpans = options.tests || options.requests;
    boolean isDue = calls - trace.indexedCalls >= Index.CHECKPOINT_CALLS;
    if (isDue && hasSpans && !options.pack && !options.jsonl) {
      trace.indexedCalls = calls;
      File file = new File(directory, "thread-" + trace.threadId + traces.suffix());
      Index.add(file, trace.size - trace.tailSize, calls, depth, clock.epoch);
    }
  }

  /** Saves a thread's released marks. This comes before the events that they are about. */
  public void write(MarksFile marks) throws IOException {
    if (marks.hasReleased()) {
      saveShared();
      marks.save(directory, sizeLimit, traces);
    }
  }

  /** With {@code pack}, what is written reaches the file only by this or by {@link #sync}. */
  public void flush() throws IOException {
    traces.flush();
  }

  /** Saves what is not an event, and shows other processes that this one is alive. */
  public void sync() throws IOException {
    report.trySave();
    if (directory == null && !ids.isInUse() && !spans.isFull()) {
      return;
    }
    saveShared();
    flush();
    File file = new File(directory, RecordingFiles.JOURNAL);
    if (!file.setLastModified(System.currentTimeMillis()) && !file.exists()) {
      throw new IOException("the recording was deleted");
    }
    journal.save(directory);
  }

  /**
   * Notes that all threads are saved up to this time. A thread that hangs has no later mark, so
   * after a kill this is what tells how long it hung.
   */
  public void saveClock(long time) throws IOException {
    if (options.interval > 0 && directory != null) {
      MarkBlock block = new MarkBlock();
      block.add(new Mark(MarkKind.TIME, 0, 0, time, null));
      AppendedFile.append(new File(directory, RecordingFiles.CLOCK), 0, block.seal());
    }
  }

  /** Makes the last lines, for {@link #trySaveEnd}. */
  public void finish() {
    if (directory == null || !ids.isInUse()) {
      report.nothingMatched();
    }
    if (directory != null) {
      journal.end("exit", false, sizeLimit.markBytes, traces);
      if (options.interval > 0) {
        new File(directory, RecordingFiles.CLOCK).delete();
      }
    }
    report.ended();
  }

  /** Returns false if it is worth trying again, because only a descriptor was lacking. */
  public boolean trySaveEnd() throws IOException {
    try {
      if (directory != null) {
        journal.save(directory);
      }
    } catch (CannotOpenYet e) {
      return false;
    }
    return Stderr.flush() && report.trySave();
  }

  /** Before {@link #abandon}: if a window has reached its limit, ends the thread's open calls. */
  public void balance(TraceFile trace) throws IOException {
    if (sizeLimit.isExhausted()) {
      traces.balance(directory, trace);
    }
  }

  /** Ends the recording early, with its one message even if this has to be tried again. */
  public void abandon(Throwable cause) {
    failure = sizeLimit.isExhausted() ? "limit" : "error";
    if (!stopAnnounced) {
      String why = cause instanceof IOException ? cause.getMessage() : cause.toString();
      File where = directory == null ? options.out : directory;
      Stderr.say(where + ": recording stopped: " + why + "; the program runs on");
      stopAnnounced = true;
    }
    Stderr.flush();
    if (directory == null) {
      report.failed();
    }
    report.ended();
    report.trySave();
    try {
      if (directory != null && new File(directory, RecordingFiles.JOURNAL).exists()) {
        try {
          flush();
        } finally {
          journal.end(failure, diskUse.isNearlyFull(), sizeLimit.markBytes, traces);
          journal.save(directory);
        }
      }
    } catch (IOException | SecurityException stillFailing) {
      // Without a last line, readers report the recording as cut short, which it is.
    }
  }

  /** Why it was abandoned, as the journal has it, or null. Any thread may ask. */
  public String failure() {
    return failure;
  }

  /** Saves what the events and marks of any thread may refer to. */
  @DontInline
  private void saveShared() throws IOException {
    if (directory == null) {
      directory = OutDirectory.claim(options.out, options.append, options.pack);
      report.recordingIn(directory);
      report.trySave();
    }
    diskUse.check(directory, sizeLimit.taken());
    String keys = ids.unsaved();
    if (!keys.isEmpty()) {
      AppendedFile.append(new File(directory, RecordingFiles.IDS), keys.getBytes(UTF_8));
      ids.markSaved(keys);
    }
    String rows = lines.peek();
    if (!rows.isEmpty()) {
      sizeLimit.append(
          new File(directory, RecordingFiles.LINES), AppendedFile.END, rows.getBytes(UTF_8));
      lines.markSaved(rows);
    }
    spans.release();
    spans.save(directory, sizeLimit, traces);
  }
}
