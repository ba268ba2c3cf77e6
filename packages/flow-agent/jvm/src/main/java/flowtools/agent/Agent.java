package flowtools.agent;

import flowtools.agent.options.Options;
import flowtools.agent.output.Stderr;
import flowtools.agent.window.ControlFiles;
import flowtools.agent.window.LeaseWatcher;
import flowtools.agent.window.Window;
import java.io.IOException;
import java.lang.instrument.Instrumentation;

/** What the agent does each time it is loaded. */
public final class Agent {
  private Agent() {}

  /**
   * @param defineOptional defines the classes that scripts/jar-order.ts lists. Later there may be
   *     no stack or heap for that, so it runs here or never.
   */
  public static synchronized void start(
      String arguments, Instrumentation instrumentation, Runnable defineOptional) {
    try {
      record(arguments, instrumentation, defineOptional);
    } finally {
      Stderr.flush();
    }
  }

  private static void record(
      String arguments, Instrumentation instrumentation, Runnable defineOptional) {
    try {
      if (ControlFiles.WAKE.equals(arguments)) {
        defineOptional.run();
        LeaseWatcher.accept(instrumentation);
        return;
      }
      String busy = Window.busy();
      Options options = busy == null ? new Options(arguments) : null;
      if (options != null && needsOptional(options)) {
        defineOptional.run();
      }
      if (busy != null) {
        Stderr.say(busy + "; loading the agent again does nothing");
      } else if (!options.paused) {
        Window.record(options, instrumentation);
      } else if (!LeaseWatcher.pause(arguments, instrumentation)) {
        Stderr.say("already paused; loading the agent again does nothing");
      }
    } catch (IllegalArgumentException e) {
      Stderr.say(e.getMessage() + "; the program runs unrecorded. Options: " + Options.usage());
    } catch (IOException e) {
      Stderr.say(e.getMessage() + "; the program runs unrecorded");
    }
  }

  private static boolean needsOptional(Options options) {
    return options.paused
        || options.requests
        || options.async
        || options.io
        || options.catches
        || options.constructors
        || options.ids != null
        || options.optimize != null;
  }
}
