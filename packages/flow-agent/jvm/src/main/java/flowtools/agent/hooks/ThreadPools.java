package flowtools.agent.hooks;

import flowtools.agent.record.Links;
import flowtools.agent.record.PendingCauses;
import flowtools.agent.record.ThreadTasks;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * ThreadPoolExecutor, the scheduled one, and Tomcat's copy. A task runs from {@code beforeExecute}
 * to the end of {@code afterExecute}. Even a worker from before the recording calls those.
 */
final class ThreadPools extends TaskFramework {
  private static final String JDK = CONCURRENT + "ThreadPoolExecutor";
  private static final String SCHEDULED = CONCURRENT + "ScheduledThreadPoolExecutor";
  private static final String TOMCAT = "org.apache.tomcat.util.threads.ThreadPoolExecutor";

  private static final String BEFORE = "(Ljava/lang/Thread;" + RUNNABLE + ")V";
  private static final String AFTER = "(" + RUNNABLE + "Ljava/lang/Throwable;)V";

  /** The policies that do not put a rejected task in the queue themselves, and do not throw. */
  private static final String[] POLICIES = {"CallerRuns", "Discard", "DiscardOldest"};

  private final PendingCauses queued = new PendingCauses();

  ThreadPools(Links links) {
    super("ThreadPoolExecutor", links);
    hookPool(JDK, true);
    hookPool(TOMCAT, false);
    String future = "(Ljava/util/concurrent/RunnableScheduledFuture;)V";
    hook(SCHEDULED, "delayedExecute", future, new Submits(true));
    hook(SCHEDULED, "reExecutePeriodic", future, new Submits(true));
    Handler rejects =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            queued.take(values[1]);
            return null;
          }
        };
    for (String policy : POLICIES) {
      String descriptor = "(" + RUNNABLE + "Ljava/util/concurrent/ThreadPoolExecutor;)V";
      hook(JDK + "$" + policy + "Policy", "rejectedExecution", descriptor, rejects);
    }
  }

  private void hookPool(String pool, boolean isJdks) {
    hook(pool, "execute", "(" + RUNNABLE + ")V", new Submits(isJdks));
    hook(pool, "addWorker", "(" + RUNNABLE + "Z)Z", new AddsWorker());
    hook(pool, "remove", "(" + RUNNABLE + ")Z", new Removes());
    hook(pool, "shutdownNow", "()Ljava/util/List;", new Removes());
    if (isJdks) {
      // An override need not call super.
      hookAll(pool, "beforeExecute", BEFORE, new Begins(true));
      hookAll(pool, "afterExecute", AFTER, new Ends(true));
    } else {
      hook(pool, "beforeExecute", BEFORE, new Begins(false));
      hook(pool, "afterExecute", AFTER, new Ends(false));
    }
  }

  /** Leaves out other classes with such a method, and an old Tomcat's, which extends the JDK's. */
  private abstract class PoolHandler implements Handler {
    private final boolean isJdks;

    PoolHandler(boolean isJdks) {
      this.isJdks = isJdks;
    }

    @Override
    public final Exit entered(Object[] values) {
      boolean applies = values[0] instanceof ThreadPoolExecutor == isJdks;
      ThreadTasks tasks = applies ? links.currentTasks() : null;
      return tasks == null ? null : entered(tasks, values);
    }

    abstract Exit entered(ThreadTasks tasks, Object[] values);
  }

  private final class Submits extends PoolHandler {
    Submits(boolean isJdks) {
      super(isJdks);
    }

    @Override
    Exit entered(ThreadTasks tasks, Object[] values) {
      Object task = values[1];
      if (task == null) {
        return null;
      }
      queued.add(task, tasks.handOver());
      return new Exit() {
        @Override
        public void exited(Object result, Throwable thrown) {
          if (thrown != null) {
            queued.take(task);
          }
        }
      };
    }
  }

  private final class Begins extends PoolHandler {
    Begins(boolean isJdks) {
      super(isJdks);
    }

    @Override
    Exit entered(ThreadTasks tasks, Object[] values) {
      // They are the same when an override calls super.
      if (tasks.pooledTask != values[2]) {
        if (tasks.pooledRun != null) {
          tasks.pooledRun.exited(null, null);
        }
        tasks.pooledRun = tasks.begin(links.orUnseen(queued.take(values[2])));
        tasks.pooledTask = values[2];
      }
      return null;
    }
  }

  private final class Ends extends PoolHandler {
    Ends(boolean isJdks) {
      super(isJdks);
    }

    @Override
    Exit entered(ThreadTasks tasks, Object[] values) {
      Exit run = tasks.pooledRun;
      tasks.pooledRun = null;
      tasks.pooledTask = null;
      return run;
    }
  }

  private final class AddsWorker implements Handler {
    @Override
    public Exit entered(Object[] values) {
      ThreadTasks tasks = links.currentTasks();
      if (tasks == null || tasks.startsWorker) {
        return null;
      }
      Exit exit =
          new Exit() {
            @Override
            public void exited(Object result, Throwable thrown) {
              tasks.startsWorker = false;
            }
          };
      tasks.startsWorker = true;
      return exit;
    }
  }

  /** For {@code remove}, which says whether it did, and {@code shutdownNow}, which lists them. */
  private final class Removes implements Handler {
    @Override
    public Exit entered(Object[] values) {
      return new Exit() {
        @Override
        public void exited(Object result, Throwable thrown) {
          if (result instanceof List) {
            for (Object task : (List<?>) result) {
              queued.take(task);
            }
          } else if (Boolean.TRUE.equals(result)) {
            queued.take(values[1]);
          }
        }
      };
    }
  }
}
