package flowtools.agent.output;

import flowtools.agent.ids.PackFormat;
import flowtools.agent.ids.RecordingFiles;
import flowtools.agent.options.Options;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Adds events to traces, within the limit. A trace may be read meanwhile, so JSONL and gzip only
 * grow: what the tail holds is left out of the next run of exits. In plain binary that run takes
 * the tail's place, where it is as valid as the shorter one was. A pack only grows too, and its
 * readers pass over a tail that more events follow.
 */
final class TraceWriter {
  private final TraceEncoder encoder;
  private final Options options;
  private final byte[] tail = new byte[Events.MAX_LENGTH];
  private final SizeLimit sizeLimit;

  /** Null if each thread has files of its own. */
  private final Pack pack;

  private final boolean followsDepth;

  /** The size of all threads' own files. */
  private long fileBytes;

  TraceWriter(Options options, SizeLimit sizeLimit, boolean isWindow) {
    this.followsDepth = isWindow && options.limit != Long.MAX_VALUE;
    this.options = options;
    this.encoder = new TraceEncoder(options.jsonl, options.gzip);
    this.sizeLimit = sizeLimit;
    this.pack = options.pack ? new Pack(sizeLimit) : null;
  }

  /** See {@link Recording#write}. */
  void write(File directory, TraceFile trace, byte[] events, int from, int to, int exits)
      throws IOException {
    // A busy thread's gzip gets no tail, which would split a run at every sweep.
    int tailExits = from < to && options.gzip ? 0 : exits;
    boolean whole =
        pack == null
            ? writeFile(directory, trace, events, from, to, tailExits)
            : writeRecords(directory, trace, events, from, to, tailExits);
    if (!whole) {
      throw sizeLimit.exhausted();
    }
    trace.tailExits = tailExits;
  }

  /** Closes the calls that a window's limit has left open, with bytes that lie beyond it. */
  void balance(File directory, TraceFile trace) throws IOException {
    if (followsDepth && trace.depth > trace.tailExits) {
      sizeLimit.left = Long.MAX_VALUE / 2;
      write(directory, trace, tail, 0, 0, trace.depth);
    }
  }

  /** Adds a block to the {@code size} bytes of a thread's marks, or throws and adds none of it. */
  void writeMarks(File directory, TraceFile trace, long size, byte[] block) throws IOException {
    if (pack == null) {
      if (block.length > sizeLimit.leftFor(size)) {
        throw sizeLimit.exhausted();
      }
      AppendedFile.append(new File(directory, RecordingFiles.marksOf(trace.threadId)), size, block);
      sizeLimit.take(size, block.length);
      return;
    }
    try (Pack.Addition addition = pack.add(directory, trace)) {
      if (block.length > addition.space()) {
        throw sizeLimit.exhausted();
      }
      addition.begin(PackFormat.MARKS);
      addition.write(block);
      addition.keep();
    }
  }

  void flush() throws IOException {
    if (pack != null) {
      pack.save();
    }
  }

  /** What the traces, or the pack, have on the disk. */
  long savedBytes() {
    return pack == null ? fileBytes : pack.savedBytes();
  }

  String suffix() {
    return pack == null ? encoder.suffix() : ".pack";
  }

  /** Returns whether all of it fitted, as does {@link #writeFile}. */
  private boolean writeRecords(
      File directory, TraceFile trace, byte[] events, int from, int to, int tailExits)
      throws IOException {
    int tailLength = Events.putExits(tail, 0, tailExits);
    int skipped = from < to ? 0 : trace.tailExits;
    try (Pack.Addition addition = pack.add(directory, trace)) {
      int end = fit(events, from, to, 0, addition.space());
      addition.begin(PackFormat.EVENTS);
      encoder.encode(events, from, end, 0, addition);
      addition.begin(PackFormat.TAIL);
      boolean whole =
          end == to && fit(tail, 0, tailLength, skipped, addition.space()) == tailLength;
      if (whole) {
        encoder.encode(tail, 0, tailLength, skipped, addition);
      }
      addition.keep();
      noteWritten(trace, events, from, end);
      return whole;
    }
  }

  private boolean writeFile(
      File directory, TraceFile trace, byte[] events, int from, int to, int tailExits)
      throws IOException {
    boolean entries = from < to;
    // The exits of a running thread are read without a lock, and can prove too many.
    if (!options.jsonl && !options.gzip
        || entries && Events.exits(events, from) < trace.tailExits) {
      dropTail(trace);
    }
    int tailLength = Events.putExits(tail, 0, tailExits);
    int tailSkipped = entries ? 0 : trace.tailExits;
    long space = sizeLimit.leftFor(trace.size);
    int end = fit(events, from, to, trace.tailExits, space);
    long beforeTail;
    long added;
    boolean whole;
    File file = new File(directory, "thread-" + trace.threadId + encoder.suffix());
    try (AppendedFile addition = new AppendedFile(file, trace.size)) {
      encoder.encode(events, from, end, trace.tailExits, addition);
      beforeTail = addition.added();
      whole = end == to && fit(tail, 0, tailLength, tailSkipped, space - beforeTail) == tailLength;
      if (whole) {
        encoder.encode(tail, 0, tailLength, tailSkipped, addition);
      }
      addition.keep();
      added = addition.added();
    }
    sizeLimit.take(trace.size, added);
    trace.size += added;
    fileBytes += added;
    trace.tailSize = (entries ? 0 : trace.tailSize) + added - beforeTail;
    noteWritten(trace, events, from, end);
    return whole;
  }

  private void noteWritten(TraceFile trace, byte[] events, int from, int end) {
    if (end > from) {
      trace.tailExits = 0;
      trace.depth += followsDepth ? Events.depthChange(events, from, end) : 0;
    }
  }

  private void dropTail(TraceFile trace) {
    sizeLimit.left += trace.tailSize;
    trace.size -= trace.tailSize;
    fileBytes -= trace.tailSize;
    trace.tailSize = 0;
    trace.tailExits = 0;
  }

  /** The end of the events that fit in {@code space}, found before a reader can see any. */
  private int fit(byte[] events, int from, int to, int skipped, long space) throws IOException {
    if (options.limit == Long.MAX_VALUE || encoder.mostBytes(events, from, to) <= space) {
      return to;
    }
    int end = to;
    while (end > from) {
      Measure measure = new Measure();
      encoder.encode(events, from, end, skipped, measure);
      if (measure.size <= space) {
        break;
      }
      end = lastBoundary(events, from, from + (int) ((end - from) * space / measure.size));
    }
    return end;
  }

  private static int lastBoundary(byte[] events, int from, int atMost) {
    int at = from;
    while (Events.next(events, at) <= atMost) {
      at = Events.next(events, at);
    }
    return at;
  }

  private static final class Measure extends OutputStream {
    long size;

    @Override
    public void write(int value) {
      size++;
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      size += length;
    }
  }
}
