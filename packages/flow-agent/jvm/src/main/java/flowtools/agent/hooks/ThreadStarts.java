package flowtools.agent.hooks;

import flowtools.agent.record.Cause;
import flowtools.agent.record.Links;
import flowtools.agent.record.ThreadTasks;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;

/**
 * Threads, as tasks of the calls that start them. A platform thread that a library starts to run
 * code of its own is left out. It may be a worker, a timer or an event loop, and go on to serve
 * other calls than the one that happened to start it.
 */
final class ThreadStarts extends TaskFramework implements Handler {
  /** Prefixes of the classes that pass a call of {@code start} on. */
  private static final String[] FORWARDERS = {
    "flowtools.agent.",
    "java.lang.FlowHook",
    "java.lang.Thread",
    "java.lang.System$",
    "jdk.internal.vm."
  };

  /** Prefixes of the classes that start a thread for each task. */
  private static final String[] PER_TASK = {
    CONCURRENT + "ThreadPerTaskExecutor",
    CONCURRENT + "StructuredTaskScope",
    "jdk.internal.misc.ThreadFlock",
    "kotlin.concurrent.ThreadsKt",
    "org.springframework.core.task.SimpleAsyncTaskExecutor"
  };

  ThreadStarts(Links links) {
    super("Thread", links);
    String inContainer = "(Ljdk/internal/vm/ThreadContainer;)V";
    hook("java.lang.Thread", "start", "()V", this);
    hookIfPresent("java.lang.Thread", "start", inContainer, this);
    hook("java.lang.VirtualThread", "start", inContainer, this);
  }

  @Override
  public Exit entered(Object[] values) {
    Thread thread = (Thread) values[0];
    ThreadTasks tasks = thread instanceof ForkJoinWorkerThread ? null : links.currentTasks();
    if (tasks != null) {
      boolean isTask = !tasks.startsWorker && tasks.hasCause() && runsOneTask(thread);
      links.threads.addIfAbsent(thread, isTask ? tasks.handOver() : Cause.NONE);
    }
    return null;
  }

  private boolean runsOneTask(Thread thread) {
    if (FlowInternals.isVirtual(thread)) {
      return true;
    }
    Object body = FlowThreads.bodyOf(thread);
    if (body instanceof Future || links.isTarget(body.getClass().getName())) {
      return true;
    }
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      String caller = frame.getClassName();
      if (!startsWithAny(caller, FORWARDERS)) {
        return links.isTarget(caller) || startsWithAny(caller, PER_TASK);
      }
    }
    return false;
  }

  private static boolean startsWithAny(String name, String[] prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
