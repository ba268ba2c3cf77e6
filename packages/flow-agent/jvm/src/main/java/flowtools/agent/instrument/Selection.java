package flowtools.agent.instrument;

import flowtools.agent.options.Options;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Which classes and methods are recorded. */
final class Selection {
  /** The recorder runs on these, so a probe in them would call itself. */
  static final List<String> NEVER = Arrays.asList("java.", "jdk.", "sun.", "flowtools.agent.");

  final Options options;

  /** The number that the probes name. See {@link FlowWindow}. */
  final int window;

  Selection(Options options, int window) {
    this.window = window;
    this.options = options;
  }

  static boolean isOffLimits(String className) {
    return startsWithAny(className, NEVER);
  }

  boolean aimsOffLimits() {
    for (String target : options.targets) {
      if (isOffLimits(target) || isOffLimits(target + ".")) {
        return true;
      }
    }
    return false;
  }

  boolean takesProxies() {
    return options.proxies;
  }

  boolean matchesClass(String className) {
    // The classes that the JDK makes for lambdas are hidden from agents, except on Java 8.
    return startsWithAny(className, options.targets)
        && !isOffLimits(className)
        && !className.contains("$$Lambda$");
  }

  boolean excludesClass(String className) {
    return startsWithAny(className + '#', options.excludes);
  }

  /** Why a method that has code is not recorded, or null if it is. */
  String reasonToLeaveOut(String key, ClassReader reader, MethodCode code) {
    int access = code.access;
    String name = code.name;
    if (startsWithAny(key, options.excludes)) {
      return "excluded";
    }
    if (name.startsWith("<") && !options.constructors) {
      return "needs constructors=true";
    }
    // HotSpot finalizes no object of such a class. With a probe, all would wait in its queue.
    if (code.length == 1 && name.equals("finalize") && code.descriptor.equals("()V")) {
      return "an empty finalizer";
    }
    // The original records the bridges that republish a method, and its traces must match ours.
    if ((access & Opcodes.ACC_SYNTHETIC) == 0 || code.republishes) {
      return null;
    }
    if (!SyntheticCode.isUsers(reader, code)) {
      return "synthetic";
    }
    return options.lambdas ? null : "needs lambdas=true";
  }

  private static boolean startsWithAny(String text, List<String> prefixes) {
    for (int i = 0; i < prefixes.size(); i++) {
      if (text.startsWith(prefixes.get(i))) {
        return true;
      }
    }
    return false;
  }
}
