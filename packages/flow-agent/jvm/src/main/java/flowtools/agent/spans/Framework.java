package flowtools.agent.spans;

import flowtools.agent.output.Stderr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Which methods of a framework are hooked, and what their calls mean. */
abstract class Framework {
  final List<Hook> classHooks = new ArrayList<>();
  final List<Hook> interfaceHooks = new ArrayList<>();

  /** A class that every version loads when it runs a test, or null. */
  final String witness;

  volatile boolean wasSeen;
  volatile boolean isHooked;

  private final String name;
  private final String marks;
  private volatile boolean warned;

  Framework(String name, String marks, String witness) {
    this.name = name;
    this.marks = marks;
    this.witness = witness;
  }

  /**
   * A hooked method was entered.
   *
   * @param values its receiver, then its arguments
   * @return null, or what takes its result or its Throwable when it ends
   */
  abstract Consumer<Object> entered(String method, Object[] values);

  /** A class gets all of its hooks, or none. */
  final void hook(String className, String method, String descriptor) {
    classHooks.add(new Hook(className, method, descriptor));
  }

  final void hookAll(String interfaceName, String method, String descriptor) {
    interfaceHooks.add(new Hook(interfaceName, method, descriptor));
  }

  final void notRecognised() {
    if (!warned) {
      warned = true;
      Stderr.say(
          "this version of " + name + " is not recognised; its " + marks + " are not marked");
    }
  }
}
