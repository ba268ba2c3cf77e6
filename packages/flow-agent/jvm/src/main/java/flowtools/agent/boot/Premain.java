package flowtools.agent.boot;

import flowtools.agent.Agent;
import flowtools.agent.control.Controller;
import flowtools.agent.options.Options;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.util.Arrays;

/** The jar's entry points. Only this package runs in the application's class loader. */
public final class Premain {
  private Premain() {}

  public static void premain(String options, Instrumentation instrumentation) {
    try {
      Runnable defineOptional = BootClasses.install(instrumentation);
      Agent.start(options, instrumentation, defineOptional);
    } catch (Exception | LinkageError | InternalError e) {
      // Anything thrown from here would abort the JVM.
      System.err.println("flow-agent: cannot start (" + e + "); the program runs unrecorded");
    }
  }

  public static void agentmain(String options, Instrumentation instrumentation) {
    premain(options, instrumentation);
  }

  /** {@code java -jar flow-agent.jar} records a running JVM, or prints the version or the usage. */
  public static void main(String[] args) throws URISyntaxException {
    String first = args.length == 0 ? "--help" : args[0];
    if (first.equals("--version")) {
      System.out.println(Premain.class.getPackage().getImplementationVersion());
    } else if (first.equals("--help") || first.equals("-h")) {
      System.out.println("Usage: java -javaagent:flow-agent.jar=OPTIONS ...");
      System.out.println("       java -jar flow-agent.jar PID OPTIONS");
      System.out.println("Options: " + Options.usage());
    } else {
      String options = String.join(",", Arrays.copyOfRange(args, 1, args.length));
      Controller.run(first, options, BootClasses.jarFile());
    }
  }
}
