package flowtools.agent.output;

import java.io.File;
import java.io.IOException;

/** What {@code limit} leaves for traces, marks and lines together. */
final class SizeLimit {
  /** A file takes whole blocks of the disk, so up to this much more than its bytes. */
  private static final int BLOCK = 4096;

  /** One thread's trace and marks count by their bytes, so that a small limit still holds some. */
  private static final int EXEMPT_FILES = 2;

  private static final int MANY_FILES = 10_000;

  long left;

  /** The bytes that marks have taken. */
  long markBytes;

  private final long limit;
  private boolean exhausted;
  private long threadFiles;

  SizeLimit(long limit) {
    this.limit = limit;
    this.left = limit;
  }

  /** Adds all of {@code bytes} to a file of {@code size}, or throws and adds none. */
  void append(File file, long size, byte[] bytes) throws IOException {
    if (bytes.length > left) {
      throw exhausted();
    }
    AppendedFile.append(file, size, bytes);
    left -= bytes.length;
  }

  /** How many bytes may be added to a thread's file of {@code size}. */
  long leftFor(long size) {
    return size == 0 && threadFiles >= EXEMPT_FILES ? Math.max(0, left - BLOCK) : left;
  }

  /** Counts what was added to a thread's file of {@code size}. */
  void take(long size, long added) {
    if (added > 0) {
      left = leftFor(size) - added;
      if (size == 0 && threadFiles++ == MANY_FILES) {
        Stderr.say("this recording has over 10,000 files; the option pack puts its threads in one");
      }
    }
  }

  /** The bytes that count so far, also where there is no limit. */
  long taken() {
    return limit - left;
  }

  /** What to throw when something does not fit. */
  IOException exhausted() {
    exhausted = true;
    return new IOException("the limit of " + limit + " bytes was reached");
  }

  boolean isExhausted() {
    return exhausted;
  }
}
