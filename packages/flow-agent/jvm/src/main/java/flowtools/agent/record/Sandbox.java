package flowtools.agent.record;

import java.security.AccessController;
import java.security.PrivilegedAction;

/** The security manager, which is gone since Java 24 and whose API may go too. */
final class Sandbox {
  private static final boolean POSSIBLE =
      Integer.parseInt(System.getProperty("java.specification.version").replace("1.8", "8")) < 24;

  private Sandbox() {}

  /** If so, every file operation calls the application's code, which may take its locks. */
  static boolean isActive() {
    return POSSIBLE && System.getSecurityManager() != null;
  }

  /**
   * A thread with the agent's own permissions. It is outside the application's group, and so stays
   * out of {@link Thread#activeCount}.
   */
  static Thread newThread(Runnable task, String name) {
    return POSSIBLE ? Privileged.newThread(task, name) : inRootGroup(task, name);
  }

  private static Thread inRootGroup(Runnable task, String name) {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    return new Thread(group, task, name);
  }

  private static final class Privileged {
    static Thread newThread(Runnable task, String name) {
      return AccessController.doPrivileged(
          new PrivilegedAction<Thread>() {
            @Override
            public Thread run() {
              return inRootGroup(task, name);
            }
          });
    }
  }
}
