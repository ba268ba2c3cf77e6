package flowtools.agent;

import flowtools.agent.ids.IdsReader;
import flowtools.agent.ids.MethodIds;
import flowtools.agent.ids.Ranking;
import flowtools.agent.instrument.Transformer;
import flowtools.agent.options.Options;
import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import flowtools.agent.record.WriterThread;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.Collections;
import java.util.Map;

/** Wires the parts together, once per JVM. */
public final class Agent {
  public static final String USAGE =
      "target=PREFIX[+PREFIX...],out=DIR[,format=binary|jsonl][,ids=FILE][,optimize=DIR]"
          + "[,exclude=PREFIX[+PREFIX...]][,constructors=true][,lambdas=true][,compress=gzip]"
          + "[,limit=SIZE][,lines=true][,throws=true][,proxies=true][,scan=PATH[+PATH...]]"
          + "[,tests=true][,requests=true][,append=true][,debug=true]";

  private static Options running;

  private Agent() {}

  public static synchronized void start(String arguments, Instrumentation instrumentation) {
    try {
      record(arguments, instrumentation);
    } finally {
      Stderr.flush();
    }
  }

  private static void record(String arguments, Instrumentation instrumentation) {
    if (running != null) {
      Stderr.say("already recording to " + running.out + "; loading the agent again does nothing");
      return;
    }
    Options options;
    MethodIds ids;
    try {
      options = new Options(arguments);
      ids = new MethodIds(initialIds(options));
    } catch (IllegalArgumentException e) {
      Stderr.say(e.getMessage() + "; the program runs unrecorded. Options: " + USAGE);
      return;
    } catch (IOException e) {
      Stderr.say(e.getMessage() + "; the program runs unrecorded");
      return;
    }
    Recording recording = new Recording(options, ids);
    WriterThread writer = WriterThread.start(recording);
    new Transformer(options, ids, recording, writer).install(instrumentation);
    running = options;
  }

  private static Map<String, Integer> initialIds(Options options) throws IOException {
    if (options.optimize != null) {
      return Ranking.of(options.optimize);
    }
    return options.ids == null ? Collections.emptyMap() : IdsReader.read(options.ids);
  }
}
