package flowtools.agent.record;

/** Heap that the writer can fall back on, when a thread that has used up the rest waits for it. */
final class HeapReserve {
  /** G1 allocates by the region, which is about 1/2048 of the heap and from 1 to 32 MB. */
  private static final int SIZE =
      (int) Math.max(1 << 20, Math.min(Runtime.getRuntime().maxMemory() / 2048, 32 << 20)) - 64;

  private int[] held;

  void take() {
    if (held == null) {
      held = BufferBudget.allocate(SIZE / Integer.BYTES);
    }
  }

  /** Returns whether there was anything to release. */
  boolean release() {
    boolean had = held != null;
    held = null;
    return had;
  }
}
