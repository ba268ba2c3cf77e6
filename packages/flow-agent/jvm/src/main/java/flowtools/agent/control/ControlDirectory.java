package flowtools.agent.control;

import static flowtools.agent.window.ControlFiles.LEASE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import flowtools.agent.options.OptionText;
import flowtools.agent.window.ControlFiles;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.FileTime;

/** The controller's side of a process's control directory. It opens each file once, to make it. */
final class ControlDirectory implements Closeable {
  private static final String DRAFT = "draft";

  /** The agent's jar, by a path at which the target can read it. */
  final String jar;

  private final PinnedDirectory users;
  private final PinnedDirectory own;
  private final Path ownName;
  private final Path reportName;
  private final FileChannel lease;
  private final FileChannel report;
  private final byte[] text;
  private final ByteArrayOutputStream unread = new ByteArrayOutputStream();
  private boolean closed;

  ControlDirectory(JvmProcess target, OptionText options, File ownJar) throws Refusal, IOException {
    Path inner = Paths.get(ControlFiles.TEMPORARY, ControlFiles.directoryName(target.innerUid()));
    users = openUsers(target, target.sharesFiles() ? inner : Paths.get(target.root + "" + inner));
    ownName = users.path.resolve(target.innerPid());
    own = claim(target);
    // A name of its own, so that a window that is still closing cannot answer in the next's report.
    String name = "report-" + Long.toHexString(System.nanoTime());
    reportName = own.path.resolve(name);
    report = FileChannel.open(reportName, CREATE_NEW, READ, WRITE);
    options.put("report", inner.resolve(target.innerPid()).resolve(name).toString());
    text = options.toString().getBytes(UTF_8);
    lease = FileChannel.open(own.path.resolve(DRAFT), CREATE_NEW, WRITE);
    lease.write(ByteBuffer.wrap(text));

    // The JVM cuts the jar's path at an equals sign. A copy stays, as it is on the class path now.
    boolean copies = target.isForeign || !target.sharesFiles() || ownJar.getPath().contains("=");
    String copy =
        "flow-agent-" + ControlDirectory.class.getPackage().getImplementationVersion() + ".jar";
    jar = copies ? inner.resolve(copy).toString() : ownJar.getPath();
    if (copies) {
      Files.copy(ownJar.toPath(), own.path.resolve(copy));
    }
    if (target.isForeign) {
      own.giveTo(target.uid);
    }
    if (copies) {
      Files.move(own.path.resolve(copy), users.path.resolve(copy), ATOMIC_MOVE);
    }
    Files.move(own.path.resolve(DRAFT), own.path.resolve(LEASE), ATOMIC_MOVE);
  }

  /** Touches the lease for the recorder, and the directory for other controllers. */
  synchronized void renew() throws IOException {
    if (!closed) {
      lease.write(ByteBuffer.wrap(text, 0, 1), 0);
      Files.setLastModifiedTime(own.path, FileTime.fromMillis(System.currentTimeMillis()));
    }
  }

  /** Asks the recorder to stop. */
  synchronized void release() throws IOException {
    if (!closed) {
      Files.deleteIfExists(own.path.resolve(LEASE));
    }
  }

  /** Whether the lease expired, and the recorder or another controller removed its files. */
  boolean isLost() {
    return !Files.exists(reportName);
  }

  /** The whole lines that the recorder has added since the last call. */
  String read() throws IOException {
    byte[] chunk = new byte[1 << 16];
    for (int length; (length = report.read(ByteBuffer.wrap(chunk))) > 0; ) {
      unread.write(chunk, 0, length);
    }
    byte[] bytes = unread.toByteArray();
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    unread.reset();
    unread.write(bytes, end, bytes.length - end);
    return new String(bytes, 0, end, UTF_8);
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    lease.close();
    report.close();
    if (!isLost()) {
      own.empty();
      ownName.toFile().delete();
    }
    own.close();
    users.close();
  }

  private static PinnedDirectory openUsers(JvmProcess target, Path path)
      throws Refusal, IOException {
    if (!target.sharesFiles() && Files.isSymbolicLink(path.getParent())) {
      throw new Refusal("the /tmp of " + target + " is a link");
    }
    try (PinnedDirectory made = PinnedDirectory.create(path)) {
      if (made != null && target.isForeign) {
        made.giveTo(target.uid);
      }
    }
    return open(target, path, path.toString());
  }

  private static PinnedDirectory open(JvmProcess target, Path path, String shown)
      throws Refusal, IOException {
    PinnedDirectory directory = PinnedDirectory.ifPrivate(path, target.uid);
    if (directory == null) {
      throw new Refusal(
          shown + " must be a directory of uid " + target.uid + " with mode 0700; remove it");
    }
    return directory;
  }

  private PinnedDirectory claim(JvmProcess target) throws Refusal, IOException {
    PinnedDirectory made = PinnedDirectory.create(ownName);
    if (made == null && removeIfStale(target)) {
      made = PinnedDirectory.create(ownName);
    }
    if (made == null) {
      throw new Refusal(target + " is already recording");
    }
    return made;
  }

  /** Waits to see if it is renewed, since a date says little where clocks are set or faked. */
  private boolean removeIfStale(JvmProcess target) throws Refusal, IOException {
    String shown = users.path.toRealPath().resolve(target.innerPid()).toString();
    try (PinnedDirectory earlier = open(target, ownName, shown)) {
      FileTime touched = Files.getLastModifiedTime(earlier.path);
      for (long start = System.nanoTime(); System.nanoTime() - start < ControlFiles.LEASE_NANOS; ) {
        Controller.pause();
        if (!touched.equals(Files.getLastModifiedTime(earlier.path))) {
          // The recorder may be clearing up after a dead controller.
          Controller.pause();
          return !Files.exists(ownName);
        }
      }
      earlier.empty();
      Files.delete(ownName);
    } catch (NoSuchFileException removedMeanwhile) {
      // Then it is free.
    }
    return true;
  }
}
