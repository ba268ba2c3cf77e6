package flowtools.agent.window;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import flowtools.agent.output.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a controller and a recorder agree on. The controller puts a lease in the process's control
 * directory: a file with the window's options, which it renews by touching and releases by
 * removing. The recorder keeps the window open while the lease is held, and appends to a report.
 * Node's side has the same shape, in node/shared/control.ts.
 */
public final class ControlFiles {
  /** Released controllers and recorders know the file by this name. */
  public static final String LEASE = "request";

  /** The agent's options in an attach: it is to serve the lease that is waiting. */
  public static final String WAKE = "wake=true";

  /** In a lease: where to record if neither it nor a paused start has {@code out}. */
  public static final String DEFAULT_OUT = "default-out";

  /** The thread by which a paused JVM is known. Linux shows 15 characters of a name. */
  public static final String WAITER = "flow-agent-wait";

  /** A lease that is not renewed for this long expires, since its controller may be dead. */
  public static final long LEASE_NANOS = 3_000_000_000L;

  public static final boolean HAS_UIDS = File.separatorChar == '/';

  /** Not TMPDIR, which differs between processes. On Windows each user has a directory. */
  public static final String TEMPORARY = HAS_UIDS ? "/tmp" : System.getProperty("java.io.tmpdir");

  private static final int TYPE_AND_PERMISSIONS = 0170777;
  private static final int PRIVATE_DIRECTORY = 0040700;

  private ControlFiles() {}

  public static String directoryName(long uid) {
    return "flow-tools-" + uid;
  }

  /** The effective one. */
  public static long ownUid() throws IOException {
    String[] uids = Processes.status("self", "Uid");
    if (uids != null || !HAS_UIDS) {
      return uids == null ? 0 : Long.parseLong(uids[1]);
    }
    try {
      Class<?> system = Class.forName("com.sun.security.auth.module.UnixSystem");
      return (Long) system.getMethod("getUid").invoke(system.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IOException("this JVM cannot tell its user without the module jdk.security.auth");
    }
  }

  /** What identifies the directory, if it is no link and is for this user alone. Otherwise null. */
  public static Object keyIfPrivate(Path directory, long uid) throws IOException {
    if (!HAS_UIDS) {
      return Files.isDirectory(directory, NOFOLLOW_LINKS) ? directory : null;
    }
    Map<String, Object> found =
        Files.readAttributes(directory, "unix:uid,mode,fileKey", NOFOLLOW_LINKS);
    boolean isPrivate =
        (Integer) found.get("uid") == (int) uid
            && ((Integer) found.get("mode") & TYPE_AND_PERMISSIONS) == PRIVATE_DIRECTORY;
    return isPrivate ? found.get("fileKey") : null;
  }
}
