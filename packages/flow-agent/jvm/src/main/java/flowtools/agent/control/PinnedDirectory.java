package flowtools.agent.control;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import flowtools.agent.window.ControlFiles;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * A directory that was checked, under a path that goes on naming it. Root works in another user's
 * directories, and that user could put a link in the place of one at any time.
 */
final class PinnedDirectory implements Closeable {
  final Path path;

  private final DirectoryStream<Path> held;

  private PinnedDirectory(Path directory, Object key) throws IOException {
    held = Files.newDirectoryStream(directory);
    path = JvmProcess.HAS_PROC ? descriptorOf(key) : directory;
    if (path == null) {
      held.close();
      throw new IOException(directory + " was replaced");
    }
  }

  /** Null unless it is a real directory with mode 0700, and that user's. */
  static PinnedDirectory ifPrivate(Path directory, long uid) throws IOException {
    Object key = ControlFiles.keyIfPrivate(directory, uid);
    return key == null ? null : new PinnedDirectory(directory, key);
  }

  /** Makes a private directory of our own. Null if the name is taken. */
  static PinnedDirectory create(Path directory) throws IOException {
    try {
      if (ControlFiles.HAS_UIDS) {
        Files.createDirectory(
            directory,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } else {
        Files.createDirectory(directory);
      }
    } catch (FileAlreadyExistsException taken) {
      return null;
    }
    return ifPrivate(directory, ControlFiles.ownUid());
  }

  /** The files go first, while the new owner cannot yet put anything in their place. */
  void giveTo(long uid) throws IOException {
    for (String name : names()) {
      Files.setAttribute(path.resolve(name), "unix:uid", (int) uid, NOFOLLOW_LINKS);
    }
    Files.setAttribute(path, "unix:uid", (int) uid);
  }

  void empty() throws IOException {
    for (String name : names()) {
      Files.deleteIfExists(path.resolve(name));
    }
  }

  @Override
  public void close() throws IOException {
    held.close();
  }

  private String[] names() {
    String[] names = path.toFile().list();
    return names == null ? new String[0] : names;
  }

  private static Path descriptorOf(Object key) {
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      try {
        Path path = descriptor.toPath();
        if (key.equals(Files.readAttributes(path, BasicFileAttributes.class).fileKey())) {
          return path;
        }
      } catch (IOException closedSince) {
        // Such as the one that the listing used.
      }
    }
    return null;
  }
}
