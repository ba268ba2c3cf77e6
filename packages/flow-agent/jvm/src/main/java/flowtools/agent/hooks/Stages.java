package flowtools.agent.hooks;

import flowtools.agent.record.Cause;
import flowtools.agent.record.Links;
import flowtools.agent.record.PendingCauses;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.util.concurrent.ForkJoinTask;

/**
 * The stages of a CompletableFuture. Each is an object that the call which adds it makes, so it
 * keeps that cause whichever thread completes its source, and whichever executor runs it.
 */
final class Stages extends TaskFramework {
  private static final String INNER = CONCURRENT + "CompletableFuture$";
  private static final String FUTURE = "Ljava/util/concurrent/CompletableFuture;";

  /** The subclasses of UniCompletion that run a function of the program's. */
  private static final String[] DEPENDENTS = {
    "UniApply",
    "UniAccept",
    "UniRun",
    "UniWhenComplete",
    "UniHandle",
    "UniExceptionally",
    "UniComposeExceptionally",
    "UniCompose",
    "BiApply",
    "BiAccept",
    "BiRun",
    "OrApply",
    "OrAccept",
    "OrRun"
  };

  /** The stages with no executor, which the thread that claims one runs there and then. */
  private final Added plain = new Added();

  private final Added withExecutor = new Added();

  Stages(Links links) {
    super("CompletableFuture", links);
    String executor = "Ljava/util/concurrent/Executor;";
    hook(
        INNER + "UniCompletion",
        "<init>",
        "(" + executor + FUTURE + FUTURE + ")V",
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return values[1] == null ? plain : withExecutor;
          }
        });
    Handler tries =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return tryStage((ForkJoinTask<?>) values[0], (Integer) values[1] > 0);
          }
        };
    for (String stage : DEPENDENTS) {
      hook(INNER + stage, "tryFire", "(I)" + FUTURE, tries);
    }
    String supplier = "Ljava/util/function/Supplier;";
    hook(INNER + "AsyncSupply", "<init>", "(" + FUTURE + supplier + ")V", withExecutor);
    hook(INNER + "AsyncRun", "<init>", "(" + FUTURE + RUNNABLE + ")V", withExecutor);
    Handler runs =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return links.run(withExecutor.causes.take(values[0]));
          }
        };
    hook(INNER + "AsyncSupply", "run", "()V", runs);
    hook(INNER + "AsyncRun", "run", "()V", runs);
  }

  /**
   * A stage is tried whenever a source may be complete, and at last by its executor if it has one.
   * Its cause is dropped once it has run, since leaving that to the collector is slow.
   */
  private Exit tryStage(ForkJoinTask<?> stage, boolean isByExecutor) {
    Cause cause = isByExecutor ? plain.causes.take(stage) : plain.causes.peek(stage);
    if (cause == null) {
      PendingCauses causes = withExecutor.causes;
      return links.run(isByExecutor ? causes.take(stage) : causes.peek(stage));
    }
    Exit run = links.run(cause);
    if (run == null || isByExecutor) {
      return run;
    }
    return new Exit() {
      @Override
      public void exited(Object result, Throwable thrown) {
        run.exited(result, thrown);
        // A thread claims a stage by setting its tag, in a try that has read the cause already.
        if (stage.getForkJoinTaskTag() != 0) {
          plain.causes.take(stage);
        }
      }
    };
  }

  /** Notes the cause of each stage whose constructor returns. */
  private final class Added implements Handler, Exit {
    final PendingCauses causes = new PendingCauses();

    @Override
    public Exit entered(Object[] values) {
      return this;
    }

    @Override
    public void exited(Object stage, Throwable thrown) {
      links.handOver(stage, causes);
    }
  }
}
