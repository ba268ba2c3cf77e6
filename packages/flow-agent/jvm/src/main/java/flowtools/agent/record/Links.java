package flowtools.agent.record;

import java.lang.FlowHook.Exit;
import java.util.List;

/** What the hooks that follow tasks need of a recording with {@code async}. */
public final class Links {
  /** Threads that are started, until they get a recorder. */
  public final PendingCauses threads = new PendingCauses();

  private final Recorders recorders;
  private final WriterThread writer;
  private final List<String> targets;

  /** The cause of a task that nobody was seen to hand over. */
  private final Cause unseen;

  Links(Recorders recorders, WriterThread writer, List<String> targets) {
    this.recorders = recorders;
    this.writer = writer;
    this.targets = targets;
    this.unseen = writer.window == FlowWindow.ENDLESS ? Cause.NONE : Cause.BEFORE_RECORDING;
  }

  /**
   * Null if the current thread's calls are not recorded. Also for a carrier, whose tasks are the
   * scheduling of virtual threads, and which must never wait for one of those.
   */
  public ThreadTasks currentTasks() {
    Thread thread = Thread.currentThread();
    if (FlowInternals.isCarrier(thread)) {
      return null;
    }
    boolean isNew = !recorders.has(thread);
    ThreadRecorder recorder = writer.marker.currentRecorder();
    if (recorder != null && isNew) {
      recorder.awaitsName = true;
    }
    return recorder == null ? null : recorder.marks.tasks;
  }

  /** Notes that the current thread hands a task over. */
  public void handOver(Object task, PendingCauses pending) {
    ThreadTasks tasks = task == null ? null : currentTasks();
    if (tasks != null) {
      pending.add(task, tasks.handOver());
    }
  }

  /** Begins a task on the current thread. The cause is null if its hand-over was not seen. */
  public Exit run(Cause cause) {
    ThreadTasks tasks = currentTasks();
    return tasks == null ? null : tasks.begin(orUnseen(cause));
  }

  public Cause orUnseen(Cause cause) {
    return cause == null ? unseen : cause;
  }

  public boolean isTarget(String className) {
    for (int i = 0; i < targets.size(); i++) {
      if (className.startsWith(targets.get(i))) {
        return true;
      }
    }
    return false;
  }

  ThreadTasks tasksOf(ThreadRecorder recorder, ThreadMarks marks, Thread owner) {
    Cause start = threads.take(owner);
    return new ThreadTasks(recorder, marks, start == null ? Cause.NONE : start);
  }
}
