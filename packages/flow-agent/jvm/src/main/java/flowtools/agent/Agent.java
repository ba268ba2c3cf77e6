package flowtools.agent;

import flowtools.agent.options.Options;
import flowtools.agent.output.Stderr;
import flowtools.agent.window.ControlFiles;
import flowtools.agent.window.Requests;
import flowtools.agent.window.Window;
import java.io.IOException;
import java.lang.instrument.Instrumentation;

/** What the agent does each time it is loaded. */
public final class Agent {
  public static final String USAGE =
      "target=PREFIX[+PREFIX...],out=DIR[,format=binary|jsonl][,ids=FILE][,optimize=DIR]"
          + "[,exclude=PREFIX[+PREFIX...]][,constructors=true][,lambdas=true][,compress=gzip]"
          + "[,pack=true][,limit=SIZE][,duration=TIME][,paused=true]"
          + "[,lines=true][,throws=true][,proxies=true][,scan=PATH[+PATH...]]"
          + "[,tests=true][,requests=true][,time=true][,interval=MS][,append=true][,debug=true]";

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
        Requests.accept(instrumentation);
        return;
      }
      String busy = Window.busy();
      Options options = busy == null ? new Options(arguments) : null;
      if (busy != null) {
        Stderr.say(busy + "; loading the agent again does nothing");
      } else if (!options.paused) {
        Window.record(options, instrumentation);
      } else if (!Requests.pause(arguments, instrumentation)) {
        Stderr.say("already paused; loading the agent again does nothing");
      }
    } catch (IllegalArgumentException e) {
      Stderr.say(e.getMessage() + "; the program runs unrecorded. Options: " + USAGE);
    } catch (IOException e) {
      Stderr.say(e.getMessage() + "; the program runs unrecorded");
    }
  }
}
