package flowtools.agent.output;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;

/** One addition to the end of a file. Unless it is kept, closing takes it back whole. */
final class AppendedFile extends OutputStream {
  private final File file;
  private final long sizeBefore;
  private final OutputStream out;
  private long added;
  private boolean kept;

  AppendedFile(File file, long sizeBefore) throws IOException {
    this.file = file;
    this.sizeBefore = sizeBefore;
    this.out = new FileOutputStream(file, true);
  }

  static void append(File file, byte[] bytes) throws IOException {
    try (AppendedFile addition = new AppendedFile(file, file.length())) {
      addition.write(bytes);
      addition.keep();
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
