package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.PackFormat;
import flowtools.agent.ids.RecordingFiles;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import jdk.internal.vm.annotation.DontInline;

/** The file that all threads share. Records are collected here, and written many at a time. */
final class Pack {
  private static final int MAX_HEADER = 1 + 3 * 9;
  private static final int PART = 1 << 16;

  private final SizeLimit sizeLimit;
  private final byte[] unsaved = new byte[2 * PART];
  private int used;
  private File file;
  private long saved;

  /** Where a record waits until its length is known. */
  private final byte[] part = new byte[PART];

  private final byte[] header = new byte[MAX_HEADER];

  Pack(SizeLimit sizeLimit) {
    this.sizeLimit = sizeLimit;
  }

  /** Unless the addition is kept, closing takes it back whole. */
  Addition add(File directory, TraceFile trace) {
    if (file == null) {
      file = new File(directory, RecordingFiles.PACK);
    }
    return new Addition(trace);
  }

  /** What it has not saved when it throws is kept. */
  @DontInline
  void save() throws IOException {
    if (used > 0) {
      try (AppendedFile addition = new AppendedFile(file, saved)) {
        addition.write(unsaved, 0, used);
        addition.keep();
      }
      saved += used;
      used = 0;
    }
  }

  long savedBytes() {
    return saved;
  }

  private long size() {
    return saved + used;
  }

  private void put(byte[] bytes, int from, int length) throws IOException {
    for (int at = from, end = from + length; at < end; ) {
      if (used == unsaved.length) {
        save();
      }
      int count = Math.min(end - at, unsaved.length - used);
      System.arraycopy(bytes, at, unsaved, used, count);
      used += count;
      at += count;
    }
  }

  /** Records of one thread, with no other's between them. */
  final class Addition extends OutputStream {
    private final TraceFile trace;
    private final long start = size();

    /** Null once the thread has a record. */
    private byte[] name;

    private long last;
    private int kind;
    private int waiting;
    private boolean kept;

    private Addition(TraceFile trace) {
      this.trace = trace;
      this.last = trace.lastRecord;
      this.name =
          last == 0 && !trace.threadName.isEmpty() ? trace.threadName.getBytes(UTF_8) : null;
    }

    /** How many more bytes are sure to fit in the limit, with their headers. */
    long space() {
      long left = sizeLimit.left - (size() - start) - waiting - (name == null ? 0 : name.length);
      return Math.max(0, left - (left / PART + 4) * MAX_HEADER);
    }

    /** What is written from now on goes into records of this kind, as many as it takes. */
    void begin(int nextKind) throws IOException {
      endPart();
      kind = nextKind;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value});
    }

    /** The bytes of one call stay in one record. */
    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      if (waiting + length > PART) {
        putHeader(kind, waiting + length);
        put(part, 0, waiting);
        put(bytes, from, length);
        waiting = 0;
      } else {
        System.arraycopy(bytes, from, part, waiting, length);
        waiting += length;
      }
    }

    void keep() throws IOException {
      endPart();
      trace.lastRecord = last;
      sizeLimit.left -= size() - start;
      kept = true;
    }

    @Override
    public void close() throws IOException {
      if (kept) {
        return;
      }
      used = (int) Math.max(0, start - saved);
      if (saved > start) {
        saved = start;
        new AppendedFile(file, start).close();
      }
    }

    @DontInline
    private void endPart() throws IOException {
      if (waiting > 0) {
        putHeader(kind, waiting);
        put(part, 0, waiting);
        waiting = 0;
      }
    }

    @DontInline
    private void putHeader(int recordKind, int length) throws IOException {
      if (size() == 0) {
        put(PackFormat.MAGIC, 0, PackFormat.MAGIC.length);
      }
      if (name != null) {
        byte[] first = name;
        name = null;
        putHeader(PackFormat.NAME, first.length);
        put(first, 0, first.length);
      }
      header[0] = (byte) recordKind;
      int end = MarkBlock.putNumber(header, 1, trace.threadId);
      end = MarkBlock.putNumber(header, end, last == 0 ? 0 : size() - last);
      end = MarkBlock.putNumber(header, end, length);
      last = size();
      put(header, 0, end);
    }
  }
}
