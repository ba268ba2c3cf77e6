package flowtools.agent.record;

import flowtools.agent.output.Mark;
import flowtools.agent.output.MarkKind;

/**
 * Marks the time at which one thread is first seen at a place. It is taken to stay there until the
 * next mark, so a tick that is missed, or that finds it where it was, needs none.
 */
final class ThreadTime {
  /** After so many ticks at one place, a thread is no longer busy. */
  private static final int QUIET_TICKS = 20;

  /** How often to read a thread that enters a call between the two loads. */
  private static final int TRIES = 4;

  // The ticker's lists.
  volatile boolean isBusy;
  boolean isPolled;
  ThreadTime nextBusy;
  ThreadTime nextPolled;

  private final Ticker ticker;

  /** Null once the trace has ended, so that the ticker's lists hold no buffers. */
  private volatile ThreadRecorder recorder;

  // What the ticker read last, to tell without the lock that nothing has changed.
  private long seenCalls;
  private int seenDepth;
  private int quietTicks;

  /** The last mark's numbers, under the recorder's lock. Before the first, the time is -1. */
  private long calls;

  private int depth;
  private long time = -1;

  ThreadTime(ThreadRecorder recorder, Ticker ticker) {
    this.recorder = recorder;
    this.ticker = ticker;
  }

  /**
   * On the owner's slow path, when it is not busy. Only its start is marked: a mark at each waking
   * would give a whole tick to every short call that follows an idle time.
   */
  void wake() {
    ThreadRecorder owner = recorder;
    if (owner == null) {
      isBusy = true;
      return;
    }
    try {
      synchronized (owner) {
        if (time < 0) {
          add(owner, 0, 0);
        }
      }
    } catch (OutOfMemoryError e) {
      // Its time then starts at the first tick.
    }
    ticker.wake(this);
  }

  /** On the ticker's thread. Returns whether the thread has moved. */
  boolean sample() {
    ThreadRecorder owner = recorder;
    if (owner == null || owner.roughCalls() == seenCalls && owner.depth == seenDepth) {
      quietTicks++;
      return false;
    }
    quietTicks = 0;
    synchronized (owner) {
      // With the writer far behind, this tick is missed.
      if (recorder != null && !owner.marks.file.isFull()) {
        mark(owner);
      }
    }
    return true;
  }

  boolean isQuiet() {
    return quietTicks >= QUIET_TICKS || hasEnded();
  }

  boolean hasEnded() {
    return recorder == null;
  }

  /** Sends the owner's next entry to {@link #wake}. If the owner undoes that, polling finds it. */
  void becomeIdle() {
    ThreadRecorder owner = recorder;
    if (owner != null) {
      quietTicks = 0;
      isBusy = false;
      owner.limit = 0;
    }
  }

  /** Under the lock, at the last place of the trace: calls that are open have lasted until now. */
  void end(long lastCalls, int open) {
    ThreadRecorder owner = recorder;
    if (owner != null && lastCalls > 0 && (lastCalls > calls || depth > 0)) {
      add(owner, lastCalls, lastCalls == calls ? Math.min(open, depth) : open);
    }
    recorder = null;
  }

  void close() {
    recorder = null;
  }

  private void mark(ThreadRecorder owner) {
    long state = owner.committedState();
    int current = (int) state;
    for (int tries = 0; tries < TRIES; tries++) {
      int read = owner.currentDepth();
      long again = owner.committedState();
      if (again == state) {
        current = read;
        break;
      }
      state = again;
      current = (int) again;
    }
    long entries = owner.marks.calls(state);
    // An entry stores its depth before its state.
    int open = Math.min(current & ~Delegations.MARK, (int) state);
    if (entries > calls || open < depth) {
      add(owner, entries, open);
    }
    seenCalls = entries;
    seenDepth = current;
  }

  private void add(ThreadRecorder owner, long entries, int open) {
    long now = Math.max(ticker.now(), time);
    owner.marks.file.add(new Mark(MarkKind.TIME, entries, open, now, null));
    calls = entries;
    depth = open;
    time = now;
  }
}
