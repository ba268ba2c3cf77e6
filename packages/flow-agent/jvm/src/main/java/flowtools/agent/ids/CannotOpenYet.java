package flowtools.agent.ids;

import java.io.File;
import java.io.IOException;

/**
 * A file would not open although it may be used, as when the application holds every descriptor.
 * Java gives the cause only as text in the user's language.
 */
public final class CannotOpenYet extends IOException {
  private static final long serialVersionUID = 1;

  private CannotOpenYet(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /** What to throw for a failure to open {@code file}. These checks need no descriptor. */
  public static IOException ifWritable(File file, IOException failure) {
    File directory = file.getAbsoluteFile().getParentFile();
    boolean writable =
        file.exists()
            ? file.isFile() && file.canWrite()
            : directory.isDirectory() && directory.canWrite();
    return writable ? new CannotOpenYet(failure) : failure;
  }

  /** What to throw for a failure to list {@code directory}. */
  static IOException ifReadable(File directory, IOException failure) {
    return directory.isDirectory() && directory.canRead() ? new CannotOpenYet(failure) : failure;
  }
}
