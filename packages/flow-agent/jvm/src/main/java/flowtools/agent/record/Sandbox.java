package flowtools.agent.record;

import java.security.AccessController;
import java.security.PrivilegedAction;

/** The security manager, which is gone since Java 24 and whose API may go too. */
public final class Sandbox {
  private static final boolean POSSIBLE =
      Integer.parseInt(System.getProperty("java.specification.version").replace("1.8", "8")) < 24;

  private Sandbox() {}

  /** If so, every file operation calls the application's code, which may take its locks. */
  static boolean isActive() {
    return POSSIBLE && System.getSecurityManager() != null;
  }

  /**
   * A daemon with the agent's own permissions. It is outside the application's group, and so stays
   * out of {@link Thread#activeCount}.
   */
  public static Thread newThread(Runnable task, String name) {
    return POSSIBLE ? Privileged.newThread(task, name) : inRootGroup(task, name);
  }

  private static Thread inRootGroup(Runnable task, String name) {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    Thread thread = new OwnThread(group, task, name);
    thread.setContextClassLoader(null);
    thread.setDaemon(true);
    return thread;
  }

  static boolean isOwn(Thread thread) {
    return thread instanceof OwnThread;
  }

  private static final class OwnThread extends Thread {
    OwnThread(ThreadGroup group, Runnable task, String name) {
      super(group, task, name);
    }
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
