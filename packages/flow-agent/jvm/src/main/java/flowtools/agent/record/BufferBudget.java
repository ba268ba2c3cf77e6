package flowtools.agent.record;

/** Shares a small part of the application's heap among the threads that need large buffers. */
final class BufferBudget {
  /** Under half of G1's smallest region, where an array would take a whole region to itself. */
  private static final int MAX_SIZE = 500 << 10;

  private long left = Math.min(Runtime.getRuntime().maxMemory() / 32, 32 << 20);

  /** Every thread gets this much, whatever is left. */
  static int firstSize(boolean virtual) {
    return virtual ? 128 : 2048;
  }

  /** A buffer to use in place of one of {@code size}, or null if that is as large as it gets. */
  byte[] replace(int size) {
    int larger = size < MAX_SIZE / 4 ? 4 * size : MAX_SIZE;
    synchronized (this) {
      // Taking at most an eighth leaves something for the threads that come later.
      byte[] bytes = larger == size || larger > left / 8 ? null : allocate(larger);
      left -= bytes == null ? 0 : larger - size;
      return bytes;
    }
  }

  /** Takes back what a thread's buffer has grown by. */
  synchronized void release(boolean virtual, int size) {
    left += size - firstSize(virtual);
  }

  /** Null when the heap is exhausted: that is the application's to find out, not ours to throw. */
  static byte[] allocate(int size) {
    try {
      return new byte[size];
    } catch (OutOfMemoryError e) {
      return null;
    }
  }
}
