package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import jdk.internal.vm.annotation.DontInline;

/** Turns binary events into the bytes that {@code format} and {@code compress} ask for. */
final class TraceEncoder {
  private static final byte[] ENTER = "{\"e\":\"enter\",\"method\":".getBytes(US_ASCII);
  private static final byte[] EXIT = "{\"e\":\"exit\"}\n".getBytes(US_ASCII);
  private static final int LONGEST_LINE = 40;

  /** Null without compression. */
  private final Gzip gzip;

  private final byte[] run = new byte[Events.MAX_LENGTH];

  /** Where JSONL is put together; null for the binary format. */
  private final byte[] text;

  TraceEncoder(boolean jsonl, boolean gzip) {
    this.gzip = gzip ? new Gzip() : null;
    this.text = jsonl ? new byte[1 << 16] : null;
  }

  String suffix() {
    return (text == null ? ".flow" : ".jsonl") + (gzip == null ? "" : ".gz");
  }

  /** No less than {@link #encode} writes. */
  long mostBytes(byte[] events, int from, int to) {
    long size = text == null ? to - from : 0;
    for (int at = from; text != null && at < to; at = Events.next(events, at)) {
      size += LONGEST_LINE * (1L + Events.exits(events, at));
    }
    return gzip == null ? size : size + size / 4 + 64;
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
    OutputStream out = file;
    if (gzip != null) {
      gzip.begin(file);
      out = gzip;
    }
    if (skipped > 0) {
      format(run, 0, Events.putExits(run, 0, Events.exits(events, from) - skipped), out);
    }
    format(events, skipped > 0 ? Events.next(events, from) : from, to, out);
    if (gzip != null) {
      gzip.finish();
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
}
