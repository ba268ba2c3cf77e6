package flowtools.agent.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.options.OptionText;
import flowtools.agent.options.Options;
import flowtools.agent.window.ControlFiles;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** {@code java -jar flow-agent.jar PID OPTIONS}: opens a window, and waits until it closes. */
public final class Controller {
  private static final long PAUSE_NANOS = 100_000_000;

  /** In pauses: how long a paused JVM gets to answer, if it is known to be one and if not. */
  private static final int LONG_WAIT = 100;

  private static final int SHORT_WAIT = 15;

  /** In pauses: how long a window gets to close. It does so without us too. */
  private static final int CLOSE_WAIT = 600;

  private static final String EXPIRED = "the recording stopped while this command was held up";

  private final Display display = new Display();
  private final ReportLines reported = new ReportLines();
  private final CompletableFuture<Integer> status = new CompletableFuture<>();

  /** The launcher's report, if the launcher runs us. It then shows the progress and the outcome. */
  private String launcherReport;

  private JvmProcess target;
  private volatile ControlDirectory controlDirectory;
  private volatile boolean stopping;

  private Controller() {}

  /** Ends this JVM. */
  public static void run(String pid, String options, File jar) {
    Controller controller = new Controller();
    Runtime runtime = Runtime.getRuntime();
    runtime.addShutdownHook(
        new Thread(
            () -> {
              controller.stopping = true;
              runtime.halt(controller.status.join());
            }));
    int status = Refusal.FAILURE;
    try {
      status = controller.control(pid, options, jar);
    } catch (Refusal e) {
      controller.display.say(e.getMessage());
      status = e.status;
    } catch (IOException | RuntimeException e) {
      controller.display.say("cannot control process " + pid + " (" + e + ")");
    } finally {
      controller.status.complete(status);
    }
    runtime.halt(status);
  }

  static void pause() {
    LockSupport.parkNanos(PAUSE_NANOS);
  }

  private int control(String pid, String text, File jar) throws Refusal, IOException {
    OptionText options = check(pid, text);
    launcherReport = options.get("report");
    if (launcherReport != null) {
      inBackground(this::stopWithLauncher);
    }
    target = new JvmProcess(pid);
    try (ControlDirectory opened = new ControlDirectory(target, options, jar)) {
      controlDirectory = opened;
      inBackground(this::keepRenewing);
      deliver(options);
      follow();
    }
    if (launcherReport == null) {
      display.closingLine(target, reported, options.all("target"));
    }
    return "error".equals(reported.first("closed")) ? Refusal.FAILURE : 0;
  }

  private static OptionText check(String pid, String text) throws Refusal {
    if (!pid.matches("[1-9]\\d{0,9}")) {
      throw new Refusal("'" + pid + "' is not a process ID", Refusal.USAGE);
    }
    try {
      OptionText options = new OptionText(text);
      options.rejectStartOnly();
      // As for a paused start, target and out may yet come from the other side.
      new Options(options + ",paused=true");
      options.put(ControlFiles.DEFAULT_OUT, new File("flow-out").getAbsolutePath());
      return options;
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage(), Refusal.USAGE);
    }
  }

  /** Returns when the agent has accepted the lease. */
  private void deliver(OptionText options) throws Refusal, IOException {
    boolean isPaused = target.isKnownToBePaused();
    if (isAccepted(isPaused ? LONG_WAIT : JvmProcess.HAS_PROC ? 0 : SHORT_WAIT)) {
      return;
    }
    try {
      if (options.get("target") == null && !isPaused) {
        throw new Refusal("target is missing", Refusal.USAGE);
      }
      Attach.load(target, controlDirectory.jar);
      throw new Refusal(
          "the agent in " + target + " does not answer; another version may be recording there");
    } catch (Refusal unlessAccepted) {
      if (!isAccepted(SHORT_WAIT)) {
        throw unlessAccepted;
      }
    }
  }

  private boolean isAccepted(int maxPauses) throws Refusal, IOException {
    for (int pauses = 0; ; pauses++) {
      boolean lives = target.isAlive();
      readReport();
      // The window's own thread may answer first.
      if (reported.has("accepted") || reported.has("awake")) {
        return true;
      }
      if (stopping || !lives) {
        throw neverBegan(lives);
      }
      if (pauses == maxPauses) {
        return false;
      }
      pause();
    }
  }

  private void follow() throws Refusal, IOException {
    for (int pauses = 0; pauses < CLOSE_WAIT; pauses += stopping ? 1 : 0) {
      boolean lives = target.isAlive();
      boolean isLost = controlDirectory.isLost();
      readReport();
      if (reported.has("closed") || !lives) {
        if (!reported.has("awake")) {
          throw neverBegan(lives);
        }
        if (!lives || reported.first("closed").equals("exit")) {
          display.say(target + " has ended");
        } else if (reported.first("closed").equals("stop") && !stopping) {
          display.say(EXPIRED);
        }
        return;
      }
      if (isLost) {
        throw new Refusal(EXPIRED);
      }
      if (launcherReport == null) {
        display.progress(target, reported, stopping);
      }
      pause();
    }
    throw new Refusal(target + " does not answer; the recording will stop when it runs again");
  }

  private Refusal neverBegan(boolean lives) {
    return new Refusal((lives ? "stopped" : target + " ended") + " before the recording began");
  }

  private void readReport() throws Refusal, IOException {
    String lines = controlDirectory.read();
    if (launcherReport != null && !lines.isEmpty()) {
      try (OutputStream out = new FileOutputStream(launcherReport, true)) {
        out.write(lines.getBytes(UTF_8));
      } catch (IOException launcherIsGone) {
        stopping = true;
      }
    }
    reported.add(lines).forEach(display::say);
    if (reported.has("usage")) {
      throw new Refusal(reported.first("usage"), Refusal.USAGE);
    }
    if (reported.has("error")) {
      throw new Refusal(reported.first("error"));
    }
  }

  /** On a thread of its own, since an attach or a full stderr can block. */
  private void keepRenewing() {
    while (true) {
      try {
        if (stopping) {
          controlDirectory.release();
        }
        controlDirectory.renew();
      } catch (IOException e) {
        // If that lasts, the recorder stops by itself.
      }
      pause();
    }
  }

  private void stopWithLauncher() {
    try {
      while (System.in.read() >= 0) {
        // Only the end matters.
      }
    } catch (IOException closed) {
      // That is an end too.
    }
    stopping = true;
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }
}
