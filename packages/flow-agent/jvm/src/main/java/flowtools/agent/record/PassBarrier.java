package flowtools.agent.record;

import java.io.IOException;

/**
 * Lets the application's threads wait for the writer's next pass by blocking on a monitor, which
 * the writer holds until that pass is over. Nothing can intercept that, whereas a mock or a
 * detector of blocking calls sees yield(), wait() takes the interrupt, and park() the permit.
 */
final class PassBarrier {
  /**
   * The writer holds this many at once and lets go of one after each pass, so that the next is
   * already held. Threads that find none held can only spin.
   */
  private static final int HELD = 16;

  /** A class of its own, since contention turns biased locking off by the class. */
  private static final class PassLock {}

  interface Pass {
    /** Returns whether another is to follow. */
    boolean pass() throws IOException;
  }

  private final PassLock[] locks = new PassLock[HELD];
  private volatile PassLock current = new PassLock();

  PassBarrier() {
    renew();
  }

  /** On the writer thread: runs passes until the last. */
  void runPasses(Pass writer) throws IOException {
    while (hold(HELD - 1, writer)) {
      renew();
    }
  }

  /** Wakes the writer, and blocks until it has finished a pass. It may return early. */
  void await(Thread writer) {
    // In this order, the writer cannot sleep through the pass whose lock was read.
    PassLock lock = current;
    FlowThreads.wake(writer);
    synchronized (lock) {
      // The writer lets go of it when its pass is over.
    }
  }

  private boolean hold(int index, Pass writer) throws IOException {
    synchronized (locks[index]) {
      if (index == 0) {
        current = locks[0];
      } else if (!hold(index - 1, writer)) {
        return false;
      }
      boolean more = writer.pass();
      if (index + 1 < HELD) {
        current = locks[index + 1];
      }
      return more;
    }
  }

  /** A monitor that is taken again would hold up the threads that have yet to pass through it. */
  private void renew() {
    try {
      for (int i = 0; i < HELD; i++) {
        locks[i] = new PassLock();
      }
    } catch (OutOfMemoryError e) {
      // The failed collection has given those threads time.
    }
  }
}
