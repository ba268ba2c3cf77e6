package flowtools.agent.ids;

import flowtools.agent.output.Events;
import flowtools.agent.output.Stderr;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Counts the entries in the traces of one mapping: binary, JSONL, or either in gzip. */
final class CallCounter {
  private static final Pattern TEXT = Pattern.compile("\uFEFF?\\s*(\\{\\s*(\"|$)|#|$)");
  private static final int SNIFF = 32;

  /** Sorted, so that sparse IDs take no more room than dense ones. */
  private final int[] ids;

  private final long[] calls;

  CallCounter(Collection<Integer> known) {
    ids = new int[known.size()];
    int count = 0;
    for (int id : known) {
      ids[count++] = id;
    }
    Arrays.sort(ids);
    calls = new long[count];
  }

  long callsOf(int id) {
    return calls[Arrays.binarySearch(ids, id)];
  }

  void count(File trace) throws IOException {
    try (BufferedInputStream file = new BufferedInputStream(new FileInputStream(trace));
        BufferedInputStream in = unzip(file)) {
      byte[] head = TextInput.peek(in, SNIFF);
      if (TEXT.matcher(new String(head, TextInput.charset(head))).lookingAt()) {
        JsonlEntries entries = new JsonlEntries(new TextInput(in));
        for (long id; (id = entries.next()) >= 0; ) {
          add(id);
        }
      } else {
        countBinary(in);
      }
    } catch (EOFException e) {
      Stderr.say(trace + ": ends inside its last event, which is left out");
    } catch (IOException e) {
      throw new IOException(trace + ": " + e.getMessage(), e);
    }
  }

  private static BufferedInputStream unzip(BufferedInputStream file) throws IOException {
    boolean gzip = Arrays.equals(TextInput.peek(file, 2), new byte[] {0x1f, (byte) 0x8b});
    if (!gzip) {
      return file;
    }
    return new BufferedInputStream(
        new GZIPInputStream(file, 1 << 16) {
          /** Stops the buffer from reading on, so that a cut file yields all that it has. */
          @Override
          public int available() {
            return 0;
          }
        });
  }

  private void countBinary(InputStream in) throws IOException {
    byte[] bytes = new byte[1 << 16];
    long offset = 0;
    boolean enter = false;
    long value = 0;
    int shift = 0;
    for (int length; (length = in.read(bytes)) > 0; offset += length) {
      for (int i = 0; i < length; i++) {
        int next = bytes[i];
        if (shift == 0) {
          enter = (next & Events.ENTER) != 0;
          value = next & 0x3f;
          shift = (next & Events.MORE) == 0 ? 0 : 6;
        } else if (shift > 62 || (next & 0x7fL) << shift >>> shift != (next & 0x7f)) {
          throw new IOException("byte " + (offset + i) + ": a number that does not end");
        } else {
          value |= (next & 0x7fL) << shift;
          shift = next < 0 ? shift + 7 : 0;
        }
        if (shift == 0 && enter) {
          add(value);
        }
      }
    }
    if (shift != 0) {
      throw new EOFException();
    }
  }

  private void add(long id) throws IOException {
    boolean dense = id >= 0 && id < ids.length && ids[(int) id] == id;
    int index = dense ? (int) id : id == (int) id ? Arrays.binarySearch(ids, (int) id) : -1;
    if (index < 0) {
      throw new IOException("method " + id + " is not in " + RecordingFiles.IDS);
    }
    calls[index]++;
  }
}
