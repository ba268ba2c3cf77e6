package flowtools.agent.window;

import flowtools.agent.options.OptionText;
import flowtools.agent.options.Options;
import flowtools.agent.output.Processes;
import flowtools.agent.output.Stderr;
import flowtools.agent.record.Sandbox;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;

/** Takes leases from the control directory: one after an attach, and any number while paused. */
public final class LeaseWatcher {
  private static final long POLL_NANOS = 200_000_000;

  /** Held for the length of a window, so that the next waits until its probes are out. */
  private static final Object WINDOW_LOCK = new Object();

  /** The options of a paused start, or null. */
  private static volatile OptionText start;

  private static volatile File lastReport;

  private LeaseWatcher() {}

  /** Starts the thread that looks for leases. Returns false if there is one already. */
  public static synchronized boolean pause(String arguments, Instrumentation instrumentation)
      throws IOException {
    if (start != null) {
      return false;
    }
    File file = leaseFile();
    Options options = new Options(arguments);
    start = new OptionText(arguments);
    Stderr.open();
    Announcement announcement =
        options.report == null
            ? null
            : new Announcement(options.targets, file.getParentFile().getName(), instrumentation);
    Runnable waiter =
        new Runnable() {
          @Override
          public void run() {
            watch(file, announcement, instrumentation);
          }
        };
    Sandbox.newThread(waiter, ControlFiles.WAITER).start();
    return true;
  }

  /** Serves the lease that is waiting, on a thread that ends with its window. */
  public static synchronized void accept(Instrumentation instrumentation) throws IOException {
    File file = leaseFile();
    File directory = file.getParentFile();
    if (!isPrivate(directory.getParentFile()) || !isPrivate(directory)) {
      throw new IOException(directory + " is not this user's alone");
    }
    Lease lease = new Lease(file);
    if (lease.report.equals(lastReport)) {
      return;
    }
    lastReport = lease.report;
    Runnable server =
        new Runnable() {
          @Override
          public void run() {
            synchronized (WINDOW_LOCK) {
              lease.serve(start, instrumentation);
            }
          }
        };
    Sandbox.newThread(server, "flow-agent-window").start();
    lease.report("accepted", "");
  }

  /** If not, the file that is being renewed is another controller's lease. */
  static boolean isLatest(Lease lease) {
    return lease.report.equals(lastReport);
  }

  private static void watch(File file, Announcement announcement, Instrumentation instrumentation) {
    for (long before = 0; ; FlowThreads.pause(POLL_NANOS)) {
      try {
        if (announcement != null) {
          announcement.makeIfDue();
        }
        long modified = file.lastModified();
        // A lease that nobody renews may have been left for an earlier process with this ID.
        boolean isRenewed = modified != 0 && before != 0 && modified != before;
        before = modified;
        if (isRenewed) {
          accept(instrumentation);
        }
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        // A controller finds the same faults, or that there is no answer.
      }
    }
  }

  private static boolean isPrivate(File directory) throws IOException {
    return ControlFiles.keyIfPrivate(directory.toPath(), ControlFiles.ownUid()) != null;
  }

  private static File leaseFile() throws IOException {
    long pid = Processes.ownPid();
    // Java 8 has no other way, where there is no /proc.
    String name =
        pid > 0 ? Long.toString(pid) : ManagementFactory.getRuntimeMXBean().getName().split("@")[0];
    File users =
        new File(ControlFiles.TEMPORARY, ControlFiles.directoryName(ControlFiles.ownUid()));
    return new File(new File(users, name), ControlFiles.LEASE);
  }
}
