package flowtools.agent.output;

import flowtools.agent.options.Options;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Adds events to traces, within the limit. A trace may be read meanwhile, so JSONL and gzip only
 * grow: what the tail holds is left out of the next run of exits. In plain binary that run takes
 * the tail's place, where it is as valid as the shorter one was.
 */
final class TraceWriter {
  private final TraceEncoder encoder;
  private final Options options;
  private final byte[] tail = new byte[Events.MAX_LENGTH];
  private final Room room;

  TraceWriter(Options options, Room room) {
    this.options = options;
    this.encoder = new TraceEncoder(options.jsonl, options.gzip);
    this.room = room;
  }

  /** See {@link Recording#write}. */
  void write(File directory, TraceFile trace, byte[] events, int from, int to, int exits)
      throws IOException {
    boolean entries = from < to;
    // The exits of a running thread are read without a lock, and can prove too many.
    if (!options.jsonl && !options.gzip
        || entries && Events.exits(events, from) < trace.tailExits) {
      dropTail(trace);
    }
    // A busy thread's gzip gets no tail, which would split a run at every sweep.
    int tailExits = entries && options.gzip ? 0 : exits;
    int tailLength = Events.putExits(tail, 0, tailExits);
    int tailSkipped = entries ? 0 : trace.tailExits;
    int end = fit(events, from, to, trace.tailExits, room.left);
    long beforeTail;
    long added;
    boolean whole;
    File file = new File(directory, "thread-" + trace.threadId + encoder.suffix());
    try (AppendedFile addition = new AppendedFile(file, trace.size)) {
      encoder.encode(events, from, end, trace.tailExits, addition);
      beforeTail = addition.added();
      whole =
          end == to && fit(tail, 0, tailLength, tailSkipped, room.left - beforeTail) == tailLength;
      if (whole) {
        encoder.encode(tail, 0, tailLength, tailSkipped, addition);
      }
      addition.keep();
      added = addition.added();
    }
    room.left -= added;
    trace.size += added;
    trace.tailSize = (entries ? 0 : trace.tailSize) + added - beforeTail;
    trace.tailExits = tailExits;
    if (!whole) {
      throw room.exhausted();
    }
  }

  private void dropTail(TraceFile trace) {
    room.left += trace.tailSize;
    trace.size -= trace.tailSize;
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
