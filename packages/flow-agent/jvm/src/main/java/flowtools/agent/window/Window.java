package flowtools.agent.window;

import flowtools.agent.ids.IdsReader;
import flowtools.agent.ids.MethodIds;
import flowtools.agent.ids.Ranking;
import flowtools.agent.instrument.Transformer;
import flowtools.agent.options.Options;
import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import flowtools.agent.record.LastHook;
import flowtools.agent.record.Sandbox;
import flowtools.agent.record.WriterThread;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.Collections;
import java.util.Map;

/** One recording with its parts wired together. A JVM has one at a time. */
public final class Window {
  private static final long POLL_NANOS = 100_000_000;

  private static int count;
  private static Window current;

  private final Options options;
  private final Instrumentation instrumentation;
  private final Recording recording;
  private final WriterThread writer;
  private final Transformer transformer;

  private Window(Options options, Instrumentation instrumentation, int number) throws IOException {
    this.options = options;
    this.instrumentation = instrumentation;
    MethodIds ids = new MethodIds(initialIds(options));
    recording = new Recording(options, ids, number != FlowWindow.ENDLESS);
    writer = new WriterThread(recording, number);
    transformer = new Transformer(options, ids, recording, writer);
  }

  /** Records from now on, with no controller: for the {@code duration}, or until the JVM ends. */
  public static void record(Options options, Instrumentation instrumentation) throws IOException {
    boolean closes = options.duration != Long.MAX_VALUE;
    Window window = claim(options, instrumentation, closes);
    if (!closes) {
      window.open();
      window.transformer.install(instrumentation);
      return;
    }
    window.transformer.install(instrumentation);
    window.open();
    Runnable timer =
        new Runnable() {
          @Override
          public void run() {
            window.await(null);
            window.close();
          }
        };
    Sandbox.newThread(timer, "flow-agent-timer").start();
  }

  /** Records on behalf of a controller, and returns why that ended. */
  static String serve(Lease lease, Options options, Instrumentation instrumentation)
      throws IOException {
    Window window = claim(options, instrumentation, true);
    Stderr.divertTo(options.report);
    try {
      // All probes are in before any records, so that no call lacks its callees.
      window.transformer.install(instrumentation);
      if (!lease.isHeld()) {
        return "stop";
      }
      window.open();
      lease.report("awake", MethodIds.quote(options.out.getPath()));
      return window.await(lease);
    } finally {
      window.close();
    }
  }

  /** Where this JVM is recording to, as a message, or null. */
  public static synchronized String busy() {
    return current == null ? null : "already recording to " + current.options.out;
  }

  private static synchronized Window claim(
      Options options, Instrumentation instrumentation, boolean closes) throws IOException {
    if (current != null) {
      throw new IOException(busy());
    }
    return current = new Window(options, instrumentation, closes ? ++count : FlowWindow.ENDLESS);
  }

  private static synchronized void release() {
    current = null;
  }

  private static Map<String, Integer> initialIds(Options options) throws IOException {
    if (options.optimize != null) {
      return Ranking.of(options.optimize);
    }
    return options.ids == null ? Collections.emptyMap() : IdsReader.read(options.ids);
  }

  private void open() {
    writer.start();
    transformer.listen();
  }

  /** Stops the writer when it is time, and returns why it was. */
  private String await(Lease lease) {
    long start = System.nanoTime();
    String reason = null;
    while (reason == null && !writer.hasStopped()) {
      long left = options.duration - Math.max(0, System.nanoTime() - start);
      if (left <= 0) {
        reason = "duration";
      } else if (lease != null && !lease.isHeld()) {
        reason = "stop";
      } else {
        FlowThreads.pause(Math.min(left, POLL_NANOS));
      }
    }
    writer.stop();
    String failure = recording.failure();
    if (LastHook.isJvmEnding()) {
      return failure == null ? "exit" : failure;
    }
    return failure != null ? failure : reason == null ? "error" : reason;
  }

  private void close() {
    if (LastHook.isJvmEnding()) {
      return;
    }
    try {
      writer.stop();
      transformer.uninstall(instrumentation);
      Stderr.flush();
    } finally {
      Stderr.divertTo(null);
      release();
    }
  }
}
