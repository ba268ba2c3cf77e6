package flowtools.agent.hooks;

import flowtools.agent.record.Cause;
import flowtools.agent.record.Links;
import flowtools.agent.record.PendingCauses;
import flowtools.agent.record.ThreadTasks;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.util.concurrent.CompletableFuture.AsynchronousCompletionTask;
import java.util.concurrent.Delayed;
import java.util.concurrent.ForkJoinPool;

/**
 * Fork-join pools, and so parallel streams. Every task runs in {@code doExec}: on a worker, on a
 * thread that helps while it joins, or in the call that invokes it. The tasks of a
 * CompletableFuture are left to {@link Stages}.
 */
final class ForkJoin extends TaskFramework {
  private static final String POOL = CONCURRENT + "ForkJoinPool";
  private static final String TASK = CONCURRENT + "ForkJoinTask";
  private static final String A_TASK = "Ljava/util/concurrent/ForkJoinTask;";
  private static final String A_DELAYED_TASK =
      "Ljava/util/concurrent/DelayScheduler$ScheduledForkJoinTask;";

  private final PendingCauses queued = new PendingCauses();

  ForkJoin(Links links) {
    super("ForkJoinPool", links);
    Handler submits = new Submits();
    hookIfPresent(POOL, "externalSubmit", "(" + A_TASK + ")" + A_TASK, submits);
    // Since Java 19. The method above is then a public one, which does not call this.
    hookIfPresent(POOL, "poolSubmit", "(Z" + A_TASK + ")" + A_TASK, submits);
    hookIfPresent(POOL, "poolSubmit", "(Z" + A_TASK + ")V", submits);
    hookIfPresent(
        POOL, "scheduleDelayedTask", "(" + A_DELAYED_TASK + ")" + A_DELAYED_TASK, submits);
    hook(TASK, "fork", "()" + A_TASK, new Forks());
    Handler invokes = new Invokes();
    hook(TASK, "invoke", "()" + OBJECT, invokes);
    hook(TASK, "quietlyInvoke", "()V", invokes);
    hook(TASK, "invokeAll", "(" + A_TASK + A_TASK + ")V", invokes);
    hook(TASK, "invokeAll", "([" + A_TASK + ")V", invokes);
    hook(TASK, "invokeAll", "(Ljava/util/Collection;)Ljava/util/Collection;", invokes);
    Handler runs = new Runs();
    hookIfPresent(TASK, "doExec", "()I", runs);
    hookIfPresent(TASK, "doExec", "()V", runs);
  }

  /** Its tasks are the steps of virtual threads, which it gets whenever one is woken. */
  private static boolean schedulesVirtualThreads(ForkJoinPool pool) {
    return pool.getClass() == ForkJoinPool.class
        && pool.getFactory().getClass().getName().startsWith("java.lang.VirtualThread");
  }

  private final class Submits implements Handler {
    @Override
    public Exit entered(Object[] values) {
      Object task = values[values.length - 1];
      if (!(task instanceof AsynchronousCompletionTask)
          && !schedulesVirtualThreads((ForkJoinPool) values[0])) {
        links.handOver(task, queued);
      }
      return null;
    }
  }

  private final class Forks implements Handler {
    @Override
    public Exit entered(Object[] values) {
      ThreadTasks tasks = links.currentTasks();
      if (tasks != null) {
        queued.add(values[0], tasks.fork());
      }
      return null;
    }
  }

  /** These methods run one task as a plain call, before they help with any other. */
  private final class Invokes implements Handler, Exit {
    @Override
    public Exit entered(Object[] values) {
      expect(true);
      return this;
    }

    @Override
    public void exited(Object result, Throwable thrown) {
      expect(false);
    }

    private void expect(boolean invokes) {
      ThreadTasks tasks = links.currentTasks();
      if (tasks != null) {
        tasks.invokesTask = invokes;
      }
    }
  }

  private final class Runs implements Handler {
    @Override
    public Exit entered(Object[] values) {
      Object task = values[0];
      ThreadTasks tasks = task instanceof AsynchronousCompletionTask ? null : links.currentTasks();
      if (tasks == null) {
        return null;
      }
      if (tasks.invokesTask) {
        tasks.invokesTask = false;
        return null;
      }
      // A delayed task may be periodic.
      Cause cause = task instanceof Delayed ? queued.peek(task) : queued.take(task);
      return tasks.begin(links.orUnseen(cause));
    }
  }
}
