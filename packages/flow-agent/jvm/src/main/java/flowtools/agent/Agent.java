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

  public static synchronized void start(String arguments, Instrumentation instrumentation) {
    try {
      record(arguments, instrumentation);
    } finally {
      Stderr.flush();
    }
  }

  private static void record(String arguments, Instrumentation instrumentation) {
    try {
      if (ControlFiles.WAKE.equals(arguments)) {
        LeaseWatcher.accept(instrumentation);
        return;
      }
      String busy = Window.busy();
      Options options = busy == null ? new Options(arguments) : null;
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
}
