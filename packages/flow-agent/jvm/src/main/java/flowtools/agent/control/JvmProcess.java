package flowtools.agent.control;

import flowtools.agent.output.Processes;
import flowtools.agent.window.ControlFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The process to record, as far as it can be known without a signal. Only Linux tells much. */
final class JvmProcess {
  static final boolean HAS_PROC = new File("/proc/self/status").exists();

  private static final int SIGQUIT = 3;
  private static final Pattern COUNTERS_FILE =
      Pattern.compile("(?m)(/tmp/hsperfdata_[^/\n]+/\\d+)$");

  /** In a thread's stat file, counted from after its name: its start, in ticks since the boot. */
  private static final int START_FIELD = 19;

  private static final int MILLIS_PER_TICK = 10;

  final String pid;
  final long uid;

  /** Whether it is another user's, which only root gets this far with. */
  final boolean isForeign;

  /** Where its own / is. That is elsewhere in a container, or with a /tmp of its own. */
  final Path root;

  JvmProcess(String pid) throws Refusal, IOException {
    this.pid = pid;
    long own = ControlFiles.ownUid();
    String[] uids = Processes.status(pid, "Uid");
    if (!isAlive()) {
      throw new Refusal("there is no process " + pid);
    }
    uid = uids == null ? own : Long.parseLong(uids[1]);
    isForeign = uid != own;
    if (isForeign && own != 0) {
      throw new Refusal(this + " belongs to another user (uid " + uid + "); run as that user");
    }
    if (HAS_PROC) {
      checkIsRunningJvm();
    }
    root = Paths.get(hasOwnTemporaryDirectory() ? "/proc/" + pid + "/root" : "/");
  }

  boolean isAlive() {
    if (HAS_PROC) {
      String[] state = Processes.status(pid, "State");
      return state != null && !state[0].equals("Z") && !state[0].equals("X");
    }
    try {
      Class<?> handle = Class.forName("java.lang.ProcessHandle");
      Object found = handle.getMethod("of", long.class).invoke(null, Long.parseLong(pid));
      return ((Optional<?>) found).isPresent();
    } catch (ReflectiveOperationException java8) {
      return true;
    }
  }

  boolean sharesFiles() {
    return root.getParent() == null;
  }

  /** False also where threads have no names that can be seen. */
  boolean isKnownToBePaused() {
    return findThread(ControlFiles.WAITER) != null;
  }

  /** Its ID as it sees it, which differs in a container. */
  String innerPid() {
    String[] pids = Processes.status(pid, "NSpid");
    return pids == null ? pid : pids[pids.length - 1];
  }

  /** Its user as it sees it. Each line of the map is: first inner ID, first outer ID, count. */
  long innerUid() {
    String map = read("uid_map");
    if (!map.equals(Processes.read("/proc/self/uid_map"))) {
      for (String line : map.split("\n")) {
        String[] range = line.trim().split("\\s+");
        long offset = range.length == 3 ? uid - Long.parseLong(range[1]) : -1;
        if (offset >= 0 && offset < Long.parseLong(range[2])) {
          return Long.parseLong(range[0]) + offset;
        }
      }
    }
    return uid;
  }

  /** If so, an attach sends no signal. With -Xrs, a JVM listens from the start. */
  boolean listensForAttach() {
    return Files.exists(root.resolve("tmp/.java_pid" + innerPid()));
  }

  /** Otherwise an attach sends SIGQUIT, which kills a JVM that has yet to install its handler. */
  boolean catchesQuit() {
    String[] caught = Processes.status(pid, "SigCgt");
    return caught != null && (Long.parseUnsignedLong(caught[0], 16) >> SIGQUIT - 1 & 1) != 0;
  }

  /** What the JVM itself says in its file of counters. Null if it shares none. */
  Boolean saysItTakesAttach() {
    Matcher mapped = COUNTERS_FILE.matcher(read("maps"));
    String counters = mapped.find() ? Processes.read(root + mapped.group(1)) : "";
    // A text's bytes follow its name. This one has a digit for each ability, and attach is first.
    Matcher digit = Pattern.compile("sun\\.rt\\.jvmCapabilities\0+([01])").matcher(counters);
    return digit.find() ? Boolean.valueOf(digit.group(1).equals("1")) : null;
  }

  /**
   * A time just after the JVM read its options. The process may be older, if a script became the
   * JVM by exec, so it is the start of the JVM's own thread.
   */
  long startMillis() {
    String thread = findThread("VM Thread");
    String stat = thread == null ? "" : read("task/" + thread + "/stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).trim().split(" ");
    if (fields.length <= START_FIELD) {
      return Long.MAX_VALUE;
    }
    double uptime = Double.parseDouble(Processes.read("/proc/uptime").split(" ")[0]);
    long boot = System.currentTimeMillis() - (long) (uptime * 1000);
    return boot + (Long.parseLong(fields[START_FIELD]) + 1) * MILLIS_PER_TICK;
  }

  @Override
  public String toString() {
    return "process " + pid;
  }

  private void checkIsRunningJvm() throws Refusal {
    String[] group = Processes.status(pid, "Tgid");
    if (group != null && !group[0].equals(pid)) {
      throw new Refusal(pid + " is a thread of process " + group[0]);
    }
    // Without the right to trace a process, even root can read only the names of its threads.
    if (!read("maps").contains("/libjvm.so") && findThread("VM Thread") == null) {
      throw new Refusal(this + " (" + read("comm").trim() + ") is not a JVM");
    }
    String[] state = Processes.status(pid, "State");
    if (state != null && state[0].equals("T")) {
      throw new Refusal(this + " is stopped");
    }
  }

  private boolean hasOwnTemporaryDirectory() {
    try {
      return !Files.isSameFile(Paths.get("/proc", pid, "root", "tmp"), Paths.get("/tmp"));
    } catch (IOException cannotLook) {
      return false;
    }
  }

  /** Its ID, or null. */
  private String findThread(String name) {
    String[] threads = new File("/proc/" + pid + "/task").list();
    for (String thread : threads == null ? new String[0] : threads) {
      if (read("task/" + thread + "/comm").trim().equals(name)) {
        return thread;
      }
    }
    return null;
  }

  /** One of its files in /proc. Empty if that cannot be read. */
  String read(String file) {
    return Processes.read("/proc/" + pid + "/" + file);
  }
}
