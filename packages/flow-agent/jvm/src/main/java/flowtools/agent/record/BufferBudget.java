package flowtools.agent.record;

/** Shares a small part of the application's heap among the threads that need large buffers. */
final class BufferBudget {
  static final int FIRST_SIZE = 128;

  /** Every thread may have this much, whatever is left. */
  private static final int FREE_SIZE = 512;

  /** Under half of G1's smallest region, where an array would take a whole region to itself. */
  private static final int MAX_SIZE = 500 << 10;

  private long left = Math.min(Runtime.getRuntime().maxMemory() / 32, 32 << 20);

  /** A buffer to use in place of one of {@code size}, or null if that is as large as it gets. */
  byte[] replace(int size) {
    int larger = Math.min(4 * size, MAX_SIZE);
    synchronized (this) {
      // Taking at most an eighth leaves something for the threads that come later.
      if (larger == size || larger > FREE_SIZE && larger > left / 8) {
        return null;
      }
      byte[] bytes = allocate(larger);
      left -= bytes == null ? 0 : cost(larger) - cost(size);
      return bytes;
    }
  }

  synchronized void release(int size) {
    left += cost(size);
  }

  /** Null when the heap is exhausted: that is the application's to find out, not ours to throw. */
  static byte[] allocate(int size) {
    try {
      return new byte[size];
    } catch (OutOfMemoryError e) {
      return null;
    }
  }

  private static int cost(int size) {
    return size > FREE_SIZE ? size : 0;
  }
}
