package flowtools.agent.control;

import flowtools.agent.window.ControlFiles;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/** Loads the agent into a running JVM. The Attach API may be absent, so it is used by name. */
final class Attach {
  private static final String API = "com.sun.tools.attach.VirtualMachine";
  private static final String WAY_OUT = "; start it with the agent and the option paused";
  private static final String DISABLE = "DisableAttachMechanism";
  private static final int START_UP_TRIES = 50;

  private Attach() {}

  /**
   * Between releases the API also fails where the agent did load, so a refusal counts only if the
   * agent does not answer.
   */
  static void load(JvmProcess target, String jar) throws Refusal, IOException {
    if (JvmProcess.HAS_PROC) {
      checkIsEnabled(target);
    }
    Class<?> api = findApi(target);
    try {
      checkSignalIsSafe(target, api);
      Object machine = api.getMethod("attach", String.class).invoke(null, target.pid);
      try {
        api.getMethod("loadAgent", String.class, String.class)
            .invoke(machine, jar, ControlFiles.WAKE);
      } finally {
        api.getMethod("detach").invoke(machine);
      }
    } catch (InvocationTargetException e) {
      String why = String.valueOf(e.getCause().getMessage()).trim();
      if (why.contains("EnableDynamicAgentLoading")) {
        throw disabled(target, "-XX:-EnableDynamicAgentLoading");
      }
      throw new Refusal("cannot attach to " + target + " (" + why + ")" + WAY_OUT);
    } catch (ReflectiveOperationException e) {
      throw new Refusal("this java's Attach API does not work (" + e + ")");
    }
  }

  /** A JVM in which attach is disabled answers the signal with a thread dump on its stdout. */
  private static void checkIsEnabled(JvmProcess target) throws Refusal {
    Boolean takesAttach = target.saysItTakesAttach();
    String option = takesAttach == null ? new StartOptions(target).deciding(DISABLE) : "";
    if (Boolean.FALSE.equals(takesAttach) || option.equals("-XX:+" + DISABLE)) {
      throw disabled(target, "-XX:+" + DISABLE);
    }
    if (option.startsWith(StartOptions.LOST) && !target.listensForAttach()) {
      throw new Refusal(
          ("cannot tell whether attach is disabled in " + target + ", since its options in ")
              + option.substring(StartOptions.LOST.length())
              + " have changed or cannot be read; if it is not, run 'jcmd "
              + target.pid
              + " VM.version' and try again");
    }
  }

  private static Refusal disabled(JvmProcess target, String flag) {
    return new Refusal("attach is disabled in " + target + " by " + flag + WAY_OUT);
  }

  private static void checkSignalIsSafe(JvmProcess target, Class<?> api)
      throws Refusal, ReflectiveOperationException {
    if (JvmProcess.HAS_PROC) {
      for (int tries = 0; !target.catchesQuit() && !target.listensForAttach(); tries++) {
        if (tries == START_UP_TRIES || !target.isAlive()) {
          throw new Refusal(target + " does not listen for an attach" + WAY_OUT);
        }
        Controller.pause();
      }
      return;
    }
    Class<?> descriptor = Class.forName(API + "Descriptor", true, api.getClassLoader());
    for (Object each : (List<?>) api.getMethod("list").invoke(null)) {
      if (target.pid.equals(descriptor.getMethod("id").invoke(each))) {
        return;
      }
    }
    throw new Refusal(target + " is not a JVM of yours that takes an attach");
  }

  private static Class<?> findApi(JvmProcess target) throws Refusal, IOException {
    File home = new File(System.getProperty("java.home"));
    // Java 8 has it beside the JRE. The loader asks its parent first, which has it from Java 9.
    URL[] tools = {new File(home.getParentFile(), "lib/tools.jar").toURI().toURL()};
    try {
      return Class.forName(API, true, new URLClassLoader(tools));
    } catch (ClassNotFoundException e) {
      throw new Refusal(
          "the java in "
              + home
              + " has no Attach API; use a JDK's, or start "
              + target
              + " with the agent and the option paused");
    }
  }
}
