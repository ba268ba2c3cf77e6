package flowtools.agent.record;

import flowtools.agent.output.Mark;
import flowtools.agent.output.MarkKind;
import java.lang.FlowHook.Exit;

/**
 * The tasks that one thread is running, and what it hands over. Only the owner uses this. A task is
 * marked at its first entry, so one with no recorded call leaves no mark.
 */
public final class ThreadTasks {
  private static final String FORK = "fork";

  /**
   * Hand-overs have marks of their own, which keep their tasks in order. Past this many at one
   * place they share the last, or a loop with no recorded call could make marks without end.
   */
  private static final int MAX_AT_ONE_PLACE = 100;

  /** One run of a task. As a hook's {@link Exit}, it ends with the hooked call. */
  public final class Task implements Exit {
    private final Task outer;

    /** The calls that were open as it began. */
    private final int base;

    private Cause cause;

    /** Whether the call that handed it over runs it, there and then. It then needs no link. */
    private boolean isDirect;

    private Task(Task outer, int base, Cause cause) {
      this.outer = outer;
      this.base = base;
      this.cause = cause;
    }

    @Override
    public void exited(Object result, Throwable thrown) {
      running = outer;
      isChanged = true;
      recorder.limit = 0;
    }
  }

  /** What a thread pool has given this thread to run, and that run. Null between tasks. */
  public Object pooledTask;

  public Task pooledRun;

  /** Whether the threads that this one starts now are a pool's. */
  public boolean startsWorker;

  /** Whether the next fork-join task that this thread runs is one that it invokes itself. */
  public boolean invokesTask;

  /** Whether the next entry may need a mark. The fast path is off until that entry is made. */
  boolean isChanged = true;

  private final ThreadRecorder recorder;
  private final ThreadMarks marks;

  /** The innermost. The outermost is the thread itself. */
  private Task running;

  private long handOvers;

  /** How many hand-overs have been marked at the place of the last. */
  private int atPlace;

  private Cause lastHandOver = Cause.NONE;

  private Cause lastFork = Cause.NONE;

  /** What the last task mark said, and at which depth. No mark holds at a greater one. */
  private Cause marked = Cause.ENCLOSING;

  private int markedLevel;

  /** Ends the last task's mark if the heap has no room for the next one's. */
  private Mark reserve;

  ThreadTasks(ThreadRecorder recorder, ThreadMarks marks, Cause start) {
    this.recorder = recorder;
    this.marks = marks;
    this.running = new Task(null, 0, start);
  }

  /** The cause of what is handed over here: the innermost recorded call, or else the task's own. */
  public Cause handOver() {
    return handOver(false);
  }

  /** Like {@link #handOver}, for a part of the call's own work. */
  public Cause fork() {
    return handOver(true);
  }

  /** False if {@link #handOver} would give none. It makes no mark. */
  public boolean hasCause() {
    return running.cause != Cause.NONE || recorder.level() > running.base;
  }

  /** Whether the running task was handed over by a recorded call. */
  boolean hasRecordedCause() {
    return running.cause.number != 0;
  }

  public Task begin(Cause cause) {
    Task task = new Task(running, recorder.level(), cause);
    task.isDirect = cause.threadId == recorder.threadId && isAt(cause, calls(), task.base);
    running = task;
    isChanged = true;
    recorder.limit = 0;
    return task;
  }

  /**
   * Says that the running task goes on with work from elsewhere, which its cause did not ask for.
   * If one of its recorded calls is open, that work stands under the call as usual.
   */
  public void endCause() {
    if (running.cause != Cause.NONE && recorder.level() <= running.base) {
      running.cause = Cause.NONE;
      running.isDirect = false;
      isChanged = true;
      recorder.limit = 0;
    }
  }

  /**
   * On the slow path, while {@link #isChanged}.
   *
   * @param level the calls that are open
   */
  void beforeEntry(int level) {
    Cause cause = level == running.base && !running.isDirect ? running.cause : Cause.ENCLOSING;
    cause = level == 0 && cause == Cause.NONE ? Cause.ENCLOSING : cause;
    if (level == markedLevel ? cause == marked : level > markedLevel && cause == Cause.ENCLOSING) {
      return;
    }
    Mark mark;
    try {
      if (reserve == null) {
        reserve = taskMark(Cause.NONE);
      }
      mark = taskMark(cause);
    } catch (OutOfMemoryError e) {
      if (reserve == null) {
        return;
      }
      cause = Cause.NONE;
      mark = reserve;
      mark.a = calls();
      reserve = null;
    }
    marks.add(mark);
    marked = cause;
    markedLevel = level;
  }

  private Cause handOver(boolean isFork) {
    int level = recorder.level();
    if (level <= running.base) {
      return running.cause;
    }
    long calls = calls();
    Cause last = isFork ? lastFork : lastHandOver;
    if (!isAt(lastHandOver, calls, level) && !isAt(lastFork, calls, level)) {
      atPlace = 0;
    } else if (atPlace >= MAX_AT_ONE_PLACE && isAt(last, calls, level)) {
      return last;
    }
    atPlace++;
    Cause cause = new Cause(++handOvers, recorder.threadId, calls, level);
    marks.add(new Mark(MarkKind.HANDS_OVER, calls, level, cause.number, isFork ? FORK : null));
    return isFork ? (lastFork = cause) : (lastHandOver = cause);
  }

  private Mark taskMark(Cause cause) {
    return new Mark(MarkKind.TASK, calls(), cause.number, cause.threadId, null);
  }

  private long calls() {
    return marks.calls(recorder.committedState());
  }

  private static boolean isAt(Cause cause, long calls, int level) {
    return cause.calls == calls && cause.depth == level;
  }
}
