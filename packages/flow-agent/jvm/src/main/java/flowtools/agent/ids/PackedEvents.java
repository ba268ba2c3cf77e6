package flowtools.agent.ids;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The events of all the threads in a pack, as they lie. They are only fit to be counted. */
public final class PackedEvents extends InputStream {
  private static final int MAX_NUMBER_BITS = 56;

  /** Whether the last record is incomplete. It is left out. */
  boolean cut;

  private final long size;
  private final InputStream in;
  private long position;

  /** The unread bytes of the present record. */
  private long left;

  /** How many threads have had their first record. */
  private int threads;

  PackedEvents(File pack) throws IOException {
    size = pack.length();
    in = new BufferedInputStream(new FileInputStream(pack), 1 << 16);
  }

  /** It has to read all of the pack. */
  public static int countThreads(File pack) throws IOException {
    try (PackedEvents events = new PackedEvents(pack)) {
      for (byte[] bytes = new byte[1 << 16]; events.read(bytes) >= 0; ) {
        // Only the headers matter.
      }
      return events.threads;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    while (position < Math.min(size, PackFormat.MAGIC.length)) {
      if (PackFormat.MAGIC[(int) position] != next()) {
        throw new IOException("this is not a pack of threads");
      }
    }
    while (left == 0) {
      if (cut || position >= size) {
        return -1;
      }
      beginRecord();
    }
    int count = in.read(bytes, from, (int) Math.min(length, left));
    position += Math.max(count, 0);
    left -= Math.max(count, 0);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void beginRecord() throws IOException {
    long start = position;
    int kind = next();
    number(); // The thread.
    long distance = number();
    long length = number();
    cut = position + length > size;
    if (cut) {
      return;
    }
    if (kind < PackFormat.EVENTS || kind > PackFormat.TAIL || distance > start) {
      throw new IOException("byte " + start + ": not a record");
    }
    threads += distance == 0 ? 1 : 0;
    left = kind == PackFormat.EVENTS ? length : 0;
    for (long skipped = left; skipped < length; skipped++) {
      next();
    }
  }

  /** Unsigned LEB128. */
  private long number() throws IOException {
    long value = 0;
    for (int shift = 0, each = 0x80; each >= 0x80 && shift < MAX_NUMBER_BITS; shift += 7) {
      each = next();
      value |= (each & 0x7fL) << shift;
    }
    return value;
  }

  /** 0 past the end. */
  private int next() throws IOException {
    position++;
    return Math.max(in.read(), 0);
  }
}
