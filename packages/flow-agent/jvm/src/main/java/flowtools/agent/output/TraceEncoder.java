package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Turns binary events into the bytes that {@code format} and {@code compress} ask for. */
final class TraceEncoder {
  private static final byte[] ENTER = "{\"e\":\"enter\",\"method\":".getBytes(US_ASCII);
  private static final byte[] EXIT = "{\"e\":\"exit\"}\n".getBytes(US_ASCII);
  private static final int LONGEST_LINE = 40;

  private final boolean gzip;

  /** Where JSONL is put together; null for the binary format. */
  private final byte[] text;

  TraceEncoder(boolean jsonl, boolean gzip) {
    this.gzip = gzip;
    this.text = jsonl ? new byte[1 << 16] : null;
  }

  String suffix() {
    return (text == null ? ".flow" : ".jsonl") + (gzip ? ".gz" : "");
  }

  /** With gzip, each call writes a whole member, so a file is complete between calls. */
  void encode(byte[] events, int from, int to, OutputStream file) throws IOException {
    if (!gzip) {
      format(events, from, to, file);
      return;
    }
    Member member = new Member(file, to - from);
    try {
      format(events, from, to, member);
      member.finish();
    } finally {
      member.release();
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

  private static final class Member extends GZIPOutputStream {
    Member(OutputStream file, int size) throws IOException {
      super(file, Math.max(512, size / 16));
      def.setLevel(Deflater.BEST_SPEED);
    }

    void release() {
      def.end();
    }
  }
}
