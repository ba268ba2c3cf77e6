package flowtools.agent.output;

import flowtools.agent.ids.CannotOpenYet;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;

/** One addition to a file. Unless it is kept, closing takes it back whole. */
final class AppendedFile extends OutputStream {
  static final long END = -1;

  private final File file;
  private final RandomAccessFile out;
  private final long start;
  private long added;
  private boolean kept;

  /** Whatever follows the first {@code size} bytes is overwritten. */
  AppendedFile(File file, long size) throws IOException {
    this.file = file;
    try {
      out = new RandomAccessFile(file, "rw");
    } catch (FileNotFoundException e) {
      throw CannotOpenYet.ifWritable(file, e);
    }
    try {
      long length = size == 0 ? 0 : out.length();
      if (length < size) {
        throw new IOException(file.getName() + " was deleted or cut short");
      }
      start = size == END ? length : size;
      if (start > 0) {
        out.seek(start);
      }
    } catch (IOException | RuntimeException | Error e) {
      out.close();
      throw e;
    }
  }

  static void append(File file, byte[] bytes) throws IOException {
    append(file, END, bytes);
  }

  static void append(File file, long size, byte[] bytes) throws IOException {
    try (AppendedFile addition = new AppendedFile(file, size)) {
      addition.write(bytes);
      addition.keep();
    }
  }

  long added() {
    return added;
  }

  /** Throws unless the bytes are there: the application may have faked the JDK's writes. */
  void keep() throws IOException {
    long length = out.length();
    if (length < start + added) {
      throw new IOException("what was written did not reach " + file.getName());
    }
    if (length > start + added) {
      out.setLength(start + added);
    }
    kept = start + added > 0;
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
    try {
      if (!kept && out.length() > start) {
        out.setLength(start);
      }
    } finally {
      out.close();
    }
    if (!kept && start == 0) {
      file.delete();
    }
  }
}
