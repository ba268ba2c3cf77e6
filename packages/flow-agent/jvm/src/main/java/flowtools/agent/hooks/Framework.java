package flowtools.agent.hooks;

import flowtools.agent.output.Stderr;
import java.lang.FlowHook.Handler;
import java.util.ArrayList;
import java.util.List;

/**
 * A library, or a part of the JDK, that the agent hooks. A subclass declares each hook in its
 * constructor, and has a line in {@link Frameworks}.
 */
public abstract class Framework {
  final String name;
  final List<Hook> hooks = new ArrayList<>();

  /** A class that every version loads when it is used, or null. It shows that hooks are missing. */
  final String commonClass;

  volatile boolean isUsed;
  volatile boolean isHooked;

  private final String marked;
  private volatile boolean warned;

  /**
   * @param name for messages, and no other framework's
   * @param marked what its hooks mark, in the plural
   */
  Framework(String name, String marked, String commonClass) {
    this.name = name;
    this.marked = marked;
    this.commonClass = commonClass;
  }

  /**
   * Hooks a method or an {@code <init>} of one class, whose name has dots. The class gets all of
   * this framework's hooks for it, or none.
   */
  final void hook(String className, String method, String descriptor, Handler handler) {
    hooks.add(new Hook(this, className, false, false, method, descriptor, handler));
  }

  /** Like {@link #hook}, for a method that only some versions have. */
  final void hookIfPresent(String className, String method, String descriptor, Handler handler) {
    hooks.add(new Hook(this, className, false, true, method, descriptor, handler));
  }

  /**
   * Hooks an interface's method wherever it is implemented. A class that is loading cannot be asked
   * what it inherits, so any instance method of that name and descriptor is hooked. Where those are
   * common, the handler must check its receiver.
   */
  final void hookAll(String interfaceName, String method, String descriptor, Handler handler) {
    hooks.add(new Hook(this, interfaceName, true, true, method, descriptor, handler));
  }

  /**
   * Like {@link #hookAll}, for a method as common as {@code close}: only in the classes that get a
   * hook that was declared before it.
   */
  final void hookAlso(String interfaceName, String method, String descriptor, Handler handler) {
    hookAll(interfaceName, method, descriptor, handler);
    hooks.get(hooks.size() - 1).needsAnother = true;
  }

  final void notRecognised() {
    if (!warned) {
      warned = true;
      Stderr.say(
          "this version of " + name + " is not recognised; its " + marked + " are not marked");
    }
  }
}
