package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.CannotOpenYet;
import flowtools.agent.ids.RecordingFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;

/** Chooses the directory of this process's recording, by the rules in docs/formats.md. */
public final class OutDirectory {
  private static final String LOCK = ".flow-lock";
  private static final long STALE_LOCK_MILLIS = 10_000;
  private static final long LOCK_PAUSE_NANOS = 2_000_000;
  private static final int MAX_REFUSALS = 250;

  private OutDirectory() {}

  /** Returns {@code out} or a new process directory in it, with its journal begun. */
  static File claim(File out, boolean append, boolean packed) throws IOException {
    checkSpelling(out);
    if (!out.mkdirs() && !out.isDirectory()) {
      throw new IOException("cannot create the directory");
    }
    File lock = lock(out);
    try {
      boolean keep = append || isLive(out);
      if (!keep) {
        clear(out, lock);
      }
      File directory = keep && RecordingFiles.holdsRecording(out) ? newProcessDirectory(out) : out;
      try {
        Journal.begin(directory, packed);
      } catch (IOException | OutOfMemoryError e) {
        // The next attempt would otherwise leave this one empty.
        if (directory != out) {
          directory.delete();
        }
        throw e;
      }
      return directory;
    } finally {
      lock.delete();
    }
  }

  /** Where its locale lacks a character, a JVM would use another directory, with "?" for it. */
  public static void checkSpelling(File out) throws IOException {
    String path = out.getPath();
    try {
      // Only then, since this sets up the file system provider, which a program may yet choose.
      if (path.getBytes(UTF_8).length > path.length()) {
        out.toPath();
      }
    } catch (InvalidPathException e) {
      throw new IOException("the JVM's locale cannot spell this path; choose one in ASCII");
    }
  }

  private static File lock(File out) throws IOException {
    File lock = new File(out, LOCK);
    // Unlike mkdir(), this tells a lock that is taken from a directory that cannot be written.
    while (!create(lock)) {
      if (isStale(lock) && !lock.delete() && lock.exists()) {
        throw new IOException("cannot remove " + lock);
      }
      FlowThreads.pause(LOCK_PAUSE_NANOS);
    }
    return lock;
  }

  private static boolean isStale(File lock) {
    try {
      // File.lastModified gives 0 both for a lock that is gone and for one dated 1970.
      long touched = Files.getLastModifiedTime(lock.toPath(), LinkOption.NOFOLLOW_LINKS).toMillis();
      return Math.abs(System.currentTimeMillis() - touched) > STALE_LOCK_MILLIS;
    } catch (IOException released) {
      return false;
    }
  }

  /** Windows denies access to a file while another process is deleting it. */
  private static boolean create(File lock) throws IOException {
    for (int refusals = 1; ; refusals++) {
      try {
        return lock.createNewFile();
      } catch (IOException e) {
        if (refusals == MAX_REFUSALS || !lock.getParentFile().canWrite()) {
          throw CannotOpenYet.ifWritable(lock, e);
        }
        FlowThreads.pause(LOCK_PAUSE_NANOS);
      }
    }
  }

  private static boolean isLive(File out) throws IOException {
    for (File process : RecordingFiles.processes(out)) {
      if (isLive(process)) {
        return true;
      }
    }
    return Journal.isLive(out);
  }

  private static void clear(File directory, File lock) throws IOException {
    for (File process : RecordingFiles.processes(directory)) {
      if (!Files.isSymbolicLink(process.toPath())) {
        clear(process, lock);
      }
      // This fails, as it should, where the user keeps other files.
      process.delete();
    }
    for (File file : RecordingFiles.ownFiles(directory)) {
      if (!file.delete() && file.exists()) {
        throw new IOException("cannot remove the earlier " + file);
      }
      lock.setLastModified(System.currentTimeMillis());
    }
  }

  private static File newProcessDirectory(File out) throws IOException {
    for (int number = 2; ; number++) {
      File directory = new File(out, "process-" + number);
      if (directory.mkdir()) {
        return directory;
      }
      if (!directory.exists()) {
        throw new IOException("cannot create " + directory);
      }
    }
  }
}
