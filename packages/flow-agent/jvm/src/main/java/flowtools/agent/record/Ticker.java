package flowtools.agent.record;

import flowtools.agent.output.Recording;

/**
 * The thread that notes where each recorded thread is, once an interval, until its recording stops.
 * It is not the writer, which can be busy for many ticks.
 *
 * <p>Threads that have moved lately are busy, and are sampled in every tick. All threads are also
 * polled in rotation, a fixed number in each tick, which is how an idle thread's exits are found.
 * Its next entry makes it busy at once.
 */
final class Ticker implements Runnable {
  private static final int POLLS_PER_MILLISECOND = 500;

  /** So that it ends soon after its recording, however long the interval is. */
  private static final long LONGEST_PAUSE_NANOS = 100_000_000;

  private final Thread thread = Sandbox.newThread(this, "flow-agent-ticker");

  private final Recording recording;
  private final WriterThread writer;
  private final long intervalNanos;
  private final int pollsPerTick;

  // Lists whose links are in their members, so that joining one needs no heap.
  private ThreadTime woken;
  private ThreadTime busy;
  private ThreadTime firstPolled;
  private ThreadTime lastPolled;

  Ticker(Recording recording, WriterThread writer) {
    this.recording = recording;
    this.writer = writer;
    this.intervalNanos = (long) (recording.options.interval * 1e6);
    this.pollsPerTick = (int) (Math.max(recording.options.interval, 0.2) * POLLS_PER_MILLISECOND);
  }

  void start() {
    thread.start();
  }

  long now() {
    return recording.clock.now();
  }

  /** Makes a thread busy. Any thread may call this. */
  synchronized void wake(ThreadTime time) {
    if (!time.isBusy) {
      time.isBusy = true;
      time.nextBusy = writer.hasStopped() ? null : woken;
      woken = time;
    }
  }

  @Override
  public void run() {
    try {
      for (long due = System.nanoTime(); !writer.hasStopped(); ) {
        long now = System.nanoTime();
        long wait = due - now;
        if (wait > 0 && wait <= intervalNanos) {
          FlowThreads.pause(Math.min(wait, LONGEST_PAUSE_NANOS));
          continue;
        }
        // Missed ticks are not made up for, and a faked clock may have gone back.
        due = (wait <= 0 && -wait < intervalNanos / 2 ? due : now) + intervalNanos;
        tick();
      }
    } catch (Throwable e) {
      recording.skipped(
          "the rest of the time", "the ticker was ended by " + e.getClass().getName());
    }
    busy = null;
    firstPolled = null;
    lastPolled = null;
  }

  private void tick() {
    try {
      admit();
      sampleBusy();
      pollInRotation();
    } catch (OutOfMemoryError e) {
      // Each try costs the application a full collection.
      FlowThreads.pause(LONGEST_PAUSE_NANOS);
    }
  }

  private void admit() {
    ThreadTime each;
    synchronized (this) {
      each = woken;
      woken = null;
    }
    while (each != null) {
      ThreadTime next = each.nextBusy;
      each.nextBusy = busy;
      busy = each;
      if (!each.isPolled) {
        each.isPolled = true;
        queue(each);
      }
      each = next;
    }
  }

  private void sampleBusy() {
    ThreadTime before = null;
    for (ThreadTime each = busy, next; each != null; each = next) {
      next = each.nextBusy;
      each.sample();
      if (!each.isQuiet()) {
        before = each;
        continue;
      }
      if (before == null) {
        busy = next;
      } else {
        before.nextBusy = next;
      }
      each.nextBusy = null;
      each.becomeIdle();
    }
  }

  private void pollInRotation() {
    ThreadTime last = lastPolled;
    for (int left = pollsPerTick; left > 0 && firstPolled != null; left--) {
      ThreadTime each = firstPolled;
      if (!each.isBusy && each.sample()) {
        wake(each);
      }
      firstPolled = each.nextPolled;
      each.nextPolled = null;
      if (!each.hasEnded()) {
        queue(each);
      }
      if (each == last) {
        return;
      }
    }
  }

  private void queue(ThreadTime time) {
    if (firstPolled == null) {
      firstPolled = time;
    } else {
      lastPolled.nextPolled = time;
    }
    lastPolled = time;
  }
}
