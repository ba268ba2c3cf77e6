package flowtools.agent.hooks;

import flowtools.agent.record.Links;
import flowtools.agent.record.PendingCauses;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;

/**
 * The stages of a CompletableFuture. Each is an object that the call which adds it makes, so it
 * keeps that cause whichever thread completes its source, and whichever executor runs it.
 */
final class Stages extends TaskFramework implements Exit {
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

  private final PendingCauses added = new PendingCauses();

  Stages(Links links) {
    super("CompletableFuture", links);
    Handler adds =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return Stages.this;
          }
        };
    String executor = "Ljava/util/concurrent/Executor;";
    hook(INNER + "UniCompletion", "<init>", "(" + executor + FUTURE + FUTURE + ")V", adds);
    hook(INNER + "AsyncSupply", "<init>", "(" + FUTURE + "Ljava/util/function/Supplier;)V", adds);
    hook(INNER + "AsyncRun", "<init>", "(" + FUTURE + RUNNABLE + ")V", adds);
    Handler runs =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return links.run(added.take(values[0]));
          }
        };
    hook(INNER + "AsyncSupply", "run", "()V", runs);
    hook(INNER + "AsyncRun", "run", "()V", runs);
    Handler tries =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return tryStage(values[0], (Integer) values[1] > 0);
          }
        };
    for (String stage : DEPENDENTS) {
      hook(INNER + stage, "tryFire", "(I)" + FUTURE, tries);
    }
  }

  /** A stage is made. */
  @Override
  public void exited(Object stage, Throwable thrown) {
    links.handOver(stage, added);
  }

  /**
   * A stage is tried whenever a source may be complete. It is known to have run if its executor
   * tries it, or if the try returns a future. The others are left to the collector.
   */
  private Exit tryStage(Object stage, boolean isByExecutor) {
    if (isByExecutor) {
      return links.run(added.take(stage));
    }
    Exit run = links.run(added.peek(stage));
    if (run == null) {
      return null;
    }
    return new Exit() {
      @Override
      public void exited(Object result, Throwable thrown) {
        run.exited(result, thrown);
        if (result != null) {
          added.take(stage);
        }
      }
    };
  }
}
