package flowtools.agent.record;

/** Shares a small part of the application's heap among the threads that need large buffers. */
final class BufferBudget {
  /** In words. With less, a busy thread waits whenever the writer is kept from a processor. */
  private static final int MAX_SIZE = 512_000;

  /** In words. A thread has two buffers. */
  private long left = Math.min(Runtime.getRuntime().maxMemory() / 32, 32 << 20) / Integer.BYTES;

  /** Every thread gets this many words, whatever is left. */
  static int firstSize(boolean virtual) {
    return virtual ? 30 : 512;
  }

  /** The bytes that the writer encodes into. */
  static int encodedSize() {
    return (int) Math.min(Runtime.getRuntime().maxMemory() / 256, 500_000);
  }

  /** A buffer to use in place of one of {@code size}, or null if that is as large as it gets. */
  int[] replace(int size) {
    // A little under a power of two, since G1 gives a large array whole regions.
    int larger = Math.min(size < 250 ? 4 * size : size / 250 * 1000, MAX_SIZE);
    synchronized (this) {
      // Taking at most an eighth leaves something for the threads that come later.
      int[] words = larger == size || larger > left / 8 ? null : allocate(larger);
      left -= words == null ? 0 : larger - size;
      return words;
    }
  }

  /** Takes back what a thread's buffer has grown by. */
  synchronized void release(boolean virtual, int size) {
    left += size - firstSize(virtual);
  }

  /** Null when the heap is exhausted: that is the application's to find out, not ours to throw. */
  static int[] allocate(int size) {
    try {
      return new int[size];
    } catch (OutOfMemoryError e) {
      return null;
    }
  }
}
