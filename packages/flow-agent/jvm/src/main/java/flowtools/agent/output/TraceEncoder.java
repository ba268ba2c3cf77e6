package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import jdk.internal.vm.annotation.DontInline;

/** Turns binary events into the bytes that {@code format} and {@code compress} ask for. */
final class TraceEncoder {
  private static final byte[] ENTER = "{\"e\":\"enter\",\"method\":".getBytes(US_ASCII);
  private static final byte[] EXIT = "{\"e\":\"exit\"}\n".getBytes(US_ASCII);
  private static final int LONGEST_LINE = 40;

  private final boolean gzip;
  private final byte[] run = new byte[Events.MAX_LENGTH];

  /** Where JSONL is put together; null for the binary format. */
  private final byte[] text;

  TraceEncoder(boolean jsonl, boolean gzip) {
    this.gzip = gzip;
    this.text = jsonl ? new byte[1 << 16] : null;
  }

  String suffix() {
    return (text == null ? ".flow" : ".jsonl") + (gzip ? ".gz" : "");
  }

  /** No less than {@link #encode} writes. */
  long mostBytes(byte[] events, int from, int to) {
    long size = text == null ? to - from : 0;
    for (int at = from; text != null && at < to; at = Events.next(events, at)) {
      size += LONGEST_LINE * (1L + Events.exits(events, at));
    }
    return gzip ? size + size / 4 + 64 : size;
  }

  /**
   * With gzip, each call writes a whole member, so a file is complete between calls.
   *
   * @param skipped how many exits to leave out of the run that the events begin with
   */
  @DontInline
  void encode(byte[] events, int from, int to, int skipped, OutputStream file) throws IOException {
    if (from == to) {
      return;
    }
    Member member = gzip ? new Member(file, to - from) : null;
    try {
      OutputStream out = gzip ? member : file;
      if (skipped > 0) {
        format(run, 0, Events.putExits(run, 0, Events.exits(events, from) - skipped), out);
      }
      format(events, skipped > 0 ? Events.next(events, from) : from, to, out);
      if (gzip) {
        member.finish();
      }
    } finally {
      if (gzip) {
        member.release();
      }
    }
  }

  private void format(byte[] events, int from, int to, OutputStream out) throws IOException {
    if (text == null) {
      out.write(events, from, to - from);
      return;
    }
    int used = 0;
    for (int at = from, end; at < to; at = end) {
      end = Events.next(events, at);
      int value = Events.value(events, at, end);
      boolean enter = (events[at] & Events.ENTER) != 0;
      for (int lines = enter ? 1 : value + 1; lines > 0; lines--) {
        if (used > text.length - LONGEST_LINE) {
          out.write(text, 0, used);
          used = 0;
        }
        used = enter ? putEnter(used, value) : put(used, EXIT);
      }
    }
    out.write(text, 0, used);
  }

  private int putEnter(int at, int id) {
    int digits = put(at, ENTER);
    int end = digits + 1;
    for (int rest = id / 10; rest > 0; rest /= 10) {
      end++;
    }
    for (int i = end - 1, rest = id; i >= digits; i--, rest /= 10) {
      text[i] = (byte) ('0' + rest % 10);
    }
    text[end] = '}';
    text[end + 1] = '\n';
    return end + 2;
  }

  private int put(int at, byte[] part) {
    System.arraycopy(part, 0, text, at, part.length);
    return at + part.length;
  }

  /** It checks the JDK's Deflater, which the application may have faked. */
  private static final class Member extends GZIPOutputStream {
    private static final int MAX_STALLS = 100;

    private long given;
    private int stalls;

    Member(OutputStream file, int size) throws IOException {
      super(file, Math.max(512, size / 16));
      def.setLevel(Deflater.BEST_SPEED);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      super.write(bytes, from, length);
      given += length;
    }

    @Override
    protected void deflate() throws IOException {
      long before = def.getBytesRead() + def.getBytesWritten();
      super.deflate();
      stalls = def.getBytesRead() + def.getBytesWritten() == before ? stalls + 1 : 0;
      if (stalls > MAX_STALLS) {
        throw new IOException("java.util.zip.Deflater takes no events");
      }
    }

    @Override
    public void finish() throws IOException {
      super.finish();
      if (def.getBytesRead() != given) {
        throw new IOException("java.util.zip.Deflater dropped events");
      }
    }

    void release() {
      def.end();
    }
  }
}
