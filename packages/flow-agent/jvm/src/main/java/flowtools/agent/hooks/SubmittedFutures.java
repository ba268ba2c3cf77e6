package flowtools.agent.hooks;

import flowtools.agent.record.Cause;
import flowtools.agent.record.Links;
import flowtools.agent.record.PendingCauses;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * What is submitted to any other AbstractExecutorService. However that queues and runs its tasks,
 * each is a FutureTask that the submitting call has made.
 */
final class SubmittedFutures extends TaskFramework implements Exit {
  private final PendingCauses submitted = new PendingCauses();

  /** Until then, no FutureTask needs to be looked up. */
  private volatile boolean hasSubmitted;

  SubmittedFutures(Links links) {
    super("AbstractExecutorService", links);
    Handler submits =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return values[0] instanceof ThreadPoolExecutor ? null : SubmittedFutures.this;
          }
        };
    String service = CONCURRENT + "AbstractExecutorService";
    String future = ")Ljava/util/concurrent/RunnableFuture;";
    hook(service, "newTaskFor", "(" + RUNNABLE + OBJECT + future, submits);
    hook(service, "newTaskFor", "(Ljava/util/concurrent/Callable;" + future, submits);
    hook(
        CONCURRENT + "FutureTask",
        "run",
        "()V",
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            Cause cause = hasSubmitted ? submitted.take(values[0]) : null;
            return cause == null ? null : links.run(cause);
          }
        });
  }

  /** The future is made. */
  @Override
  public void exited(Object future, Throwable thrown) {
    hasSubmitted = true;
    links.handOver(future, submitted);
  }
}
