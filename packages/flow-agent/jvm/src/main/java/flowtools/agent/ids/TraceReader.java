package flowtools.agent.ids;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flowtools.agent.output.Events;
import flowtools.agent.output.Stderr;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Gives a counter the entries of a trace: binary, JSONL, or either in gzip. */
final class TraceReader {
  /** A byte-order mark is also a valid start of a binary entry, so what follows it decides. */
  private static final Pattern TEXT =
      Pattern.compile("\uFEFF\\s*(\\{\\s*(\"|\\z)|#|\\z)|[\t\n\r -~]{4}|[\t\n\r ]*(\\{\\s*)?\\z");

  /** The signatures of zstd, zip, xz and bzip2. */
  private static final Pattern FOREIGN =
      Pattern.compile("\\(\\xb5/\\xfd|PK\\x03\\x04|\\xfd7zX|BZh9");

  private static final int SNIFF = 32;
  private static final int MAX_EVENT_BYTES = 10;

  private TraceReader() {}

  static void count(File trace, CallCounter counter) throws IOException {
    try (InputStream file = new FileInputStream(trace)) {
      warnUnless(count(file, counter), trace);
    } catch (IOException e) {
      throw new IOException(trace + ": " + e.getMessage(), e);
    }
  }

  static void countPack(File pack, CallCounter counter) throws IOException {
    try (PackedEvents events = new PackedEvents(pack)) {
      warnUnless(count(events, counter) && !events.cut, pack);
    } catch (IOException e) {
      throw new IOException(pack + ": " + e.getMessage(), e);
    }
  }

  private static void warnUnless(boolean whole, File file) {
    if (!whole) {
      Stderr.say(file + ": the data stops early; the trace was cut short");
    }
  }

  /** Returns false if the data stops early. */
  private static boolean count(InputStream data, CallCounter counter) throws IOException {
    BufferedInputStream file = new BufferedInputStream(data);
    try (Gunzip gunzip = new Gunzip(file)) {
      boolean gzip = Arrays.equals(TextInput.peek(file, 2), new byte[] {0x1f, (byte) 0x8b});
      BufferedInputStream in = gzip ? new BufferedInputStream(gunzip) : file;
      byte[] head = TextInput.peek(in, SNIFF);
      if (FOREIGN.matcher(new String(head, ISO_8859_1)).lookingAt()) {
        throw new IOException("this is zstd, zip, xz or bzip2 data, not a trace");
      }
      boolean whole =
          TEXT.matcher(new String(head, TextInput.charset(head))).lookingAt()
              ? new JsonlEntries(new TextInput(in), counter).count()
              : countBinary(in, counter);
      return whole && !gunzip.cut;
    }
  }

  /** Returns false if the data ends inside an event. */
  private static boolean countBinary(InputStream in, CallCounter counter) throws IOException {
    byte[] bytes = new byte[1 << 16];
    long start = 0;
    boolean enter = false;
    long value = 0;
    int taken = 0;
    for (int length; (length = in.read(bytes)) > 0; ) {
      for (int i = 0; i < length; i++) {
        int next = bytes[i];
        if (taken == 0) {
          enter = (next & Events.ENTER) != 0;
          value = next & 0x3f;
        } else {
          // Bits past the 32nd need only make it too large.
          value |= (next & 0x7fL) << Math.min(7 * taken - 1, 32);
        }
        boolean more = taken++ == 0 ? (next & Events.MORE) != 0 : next < 0;
        if (more && taken == MAX_EVENT_BYTES) {
          throw new IOException("byte " + start + ": a number that does not end");
        } else if (more) {
          continue;
        } else if (enter && value > Integer.MAX_VALUE) {
          throw new IOException(
              "byte " + start + ": a method ID above the limit of " + Integer.MAX_VALUE);
        } else if (enter) {
          counter.add((int) value);
        } else if (value >= Integer.MAX_VALUE) {
          throw new IOException("byte " + start + ": an exit with no call open");
        }
        start += taken;
        taken = 0;
      }
    }
    return taken == 0;
  }
}
