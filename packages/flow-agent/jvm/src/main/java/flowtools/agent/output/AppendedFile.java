package flowtools.agent.output;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.util.concurrent.locks.LockSupport;

/** One addition to the end of a file. Unless it is kept, closing takes it back whole. */
final class AppendedFile extends OutputStream {
  /** An application that has used up its file descriptors gets two seconds to release one. */
  private static final int OPEN_TRIES = 200;

  private static final long OPEN_PAUSE_NANOS = 10_000_000;

  private final File file;
  private final long sizeBefore;
  private final OutputStream out;
  private long added;
  private boolean kept;

  AppendedFile(File file, long sizeBefore) throws IOException {
    this.file = file;
    this.sizeBefore = sizeBefore;
    this.out = open(file);
  }

  static void append(File file, byte[] bytes) throws IOException {
    try (AppendedFile addition = new AppendedFile(file, file.length())) {
      addition.write(bytes);
      addition.keep();
    }
  }

  private static OutputStream open(File file) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return new FileOutputStream(file, true);
      } catch (FileNotFoundException e) {
        if (tries == OPEN_TRIES || !String.valueOf(e.getMessage()).contains("open files")) {
          throw e;
        }
        LockSupport.parkNanos(OPEN_PAUSE_NANOS);
      }
    }
  }

  long added() {
    return added;
  }

  void keep() {
    kept = true;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    out.write(bytes, from, length);
    added += length;
  }

  @Override
  public void close() throws IOException {
    out.close();
    if (!kept && (sizeBefore > 0 || !file.delete())) {
      try (RandomAccessFile cut = new RandomAccessFile(file, "rw")) {
        cut.setLength(sizeBefore);
      }
    }
  }
}
