package flowtools.agent.boot;

import flowtools.agent.Agent;
import java.lang.instrument.Instrumentation;

/** The jar's entry points. Only this package runs in the application's class loader. */
public final class Premain {
  private Premain() {}

  public static void premain(String options, Instrumentation instrumentation) {
    try {
      BootClasses.install(instrumentation);
      Agent.start(options, instrumentation);
    } catch (Exception | LinkageError | InternalError e) {
      // Anything thrown from here would abort the JVM.
      System.err.println("flow-agent: cannot start (" + e + "); the program runs unrecorded");
    }
  }

  public static void agentmain(String options, Instrumentation instrumentation) {
    premain(options, instrumentation);
  }

  /** {@code java -jar flow-agent.jar} prints the version or the usage. */
  public static void main(String[] args) {
    if (args.length == 1 && args[0].equals("--version")) {
      System.out.println(Premain.class.getPackage().getImplementationVersion());
    } else {
      System.out.println("Usage: java -javaagent:flow-agent.jar=" + Agent.USAGE + " ...");
    }
  }
}
