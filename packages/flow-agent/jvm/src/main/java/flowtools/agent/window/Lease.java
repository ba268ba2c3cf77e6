package flowtools.agent.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.options.OptionText;
import flowtools.agent.options.Options;
import flowtools.agent.output.OutDirectory;
import flowtools.agent.output.Report;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;

/** The recorder's side of a lease: the window's options, and the report to its controller. */
final class Lease {
  private static final long RETRY_NANOS = 100_000_000;

  /** Each lease has its own, so this also tells leases apart. */
  final File report;

  private final File file;
  private final OptionText text;
  private long touched;
  private long lastChange = System.nanoTime();
  private boolean hasExpired;

  Lease(File file) throws IOException {
    this.file = file;
    this.text = new OptionText(new String(Files.readAllBytes(file.toPath()), UTF_8));
    if (text.get("report") == null) {
      throw new IOException(file + " names no report");
    }
    this.report = new File(text.get("report"));
  }

  /**
   * Runs the window from its opening to its end.
   *
   * @param start the options of a paused start, or null
   */
  void serve(OptionText start, Instrumentation instrumentation) {
    try {
      if (start != null) {
        text.inherit(start);
      }
      String defaultOut = text.remove(ControlFiles.DEFAULT_OUT);
      if (text.get("out") == null && defaultOut != null) {
        text.put("out", defaultOut);
      }
      Options options = new Options(text.toString());
      checkWritable(options.out);
      report("closed", Window.serve(this, options, instrumentation));
    } catch (IllegalArgumentException e) {
      report("usage", e.getMessage());
    } catch (IOException e) {
      report("error", e.getMessage());
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      report("error", "the agent failed (" + e + ")");
    }
    if (hasExpired && report.delete()) {
      file.delete();
      file.getParentFile().delete();
    }
  }

  /** Whether the controller lives, and still wants the recording. */
  boolean isHeld() {
    long now = System.nanoTime();
    long modified = file.lastModified();
    if (modified != touched) {
      touched = modified;
      lastChange = now;
    }
    hasExpired = now - lastChange > ControlFiles.LEASE_NANOS;
    return modified != 0 && !hasExpired && LeaseWatcher.isLatest(this);
  }

  /** Waits while the program holds every descriptor, since the controller waits for this. */
  void report(String kind, String value) {
    String line = kind + "\t" + MethodIds.printable(String.valueOf(value)) + "\n";
    while (!Report.append(report, line)) {
      FlowThreads.pause(RETRY_NANOS);
    }
  }

  /** Before the program is touched, and without creating what may never be needed. */
  private static void checkWritable(File out) throws IOException {
    try {
      OutDirectory.checkSpelling(out);
    } catch (IOException e) {
      throw new IOException("cannot record to " + out + ": " + e.getMessage());
    }
    File nearest = out;
    while (!nearest.exists() && nearest.getParentFile() != null) {
      nearest = nearest.getParentFile();
    }
    if (!nearest.isDirectory()) {
      throw new IOException("cannot record to " + out + ": " + nearest + " is not a directory");
    }
    if (!nearest.canWrite() || !nearest.canExecute()) {
      throw new IOException("cannot record to " + out + ": the program may not write " + nearest);
    }
  }
}
