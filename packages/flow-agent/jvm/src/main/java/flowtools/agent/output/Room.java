package flowtools.agent.output;

import java.io.File;
import java.io.IOException;

/** What {@code limit} leaves for traces, marks and lines together. */
final class Room {
  long left;

  /** The bytes that marks have taken. */
  long marks;

  private final long limit;
  private boolean exhausted;

  Room(long limit) {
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

  /** What to throw when something does not fit. */
  IOException exhausted() {
    exhausted = true;
    return new IOException("the limit of " + limit + " bytes was reached");
  }

  boolean isExhausted() {
    return exhausted;
  }
}
