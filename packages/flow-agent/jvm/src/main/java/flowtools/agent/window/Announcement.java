package flowtools.agent.window;

import flowtools.agent.output.Stderr;
import java.io.File;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells the launcher's user a paused JVM's process ID. It waits for a class of the target, since
 * the command may also start JVMs that are of no interest, such as a build tool's.
 */
final class Announcement implements ClassFileTransformer {
  private final List<String> prefixes = new ArrayList<>();
  private final Instrumentation instrumentation;
  private final String pid;
  private volatile boolean isDue;
  private boolean isMade;

  Announcement(List<String> targets, String pid, Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
    this.pid = pid;
    for (String target : targets) {
      prefixes.add(target.replace('.', '/'));
    }
    isDue = targets.isEmpty();
    instrumentation.addTransformer(this);
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    for (int i = 0; name != null && i < prefixes.size(); i++) {
      if (name.startsWith(prefixes.get(i))) {
        isDue = true;
      }
    }
    return null;
  }

  void makeIfDue() {
    if (isDue && !isMade) {
      isMade = true;
      instrumentation.removeTransformer(this);
      String advice =
          File.separatorChar == '\\'
              ? "--pid is not available on Windows, so leave out --paused to record"
              : "record it with: flow-agent --pid " + pid;
      Stderr.say("process " + pid + " is paused; " + advice);
      Stderr.flush();
    }
  }
}
