package flowtools.agent.record;

import flowtools.agent.output.Recording;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.IntPredicate;
import jdk.internal.vm.annotation.DontInline;

/**
 * The recorders of all live threads, chained behind {@link FlowProbe#TABLE}. A ThreadLocal would
 * not do: some pools erase those between tasks.
 */
final class Recorders implements Function<Thread, FlowProbe>, IntPredicate {
  /**
   * When this many have started since the last sweep, new threads wait for the next, so that ended
   * ones cannot fill the heap.
   */
  private static final int MAX_UNSWEPT = 1000;

  /** Virtual threads have small buffers. Past the first bound they only wake the writer. */
  private static final int MAX_UNSWEPT_VIRTUAL = 8 * MAX_UNSWEPT;

  private static final FlowProbe[] TABLE = FlowProbe.TABLE;

  private static final FlowProbe MUTED = new MutedProbe();

  /** The lookup in and between windows, which gives no thread a new probe. */
  private static final class Existing implements Function<Thread, FlowProbe> {
    @Override
    public FlowProbe apply(Thread thread) {
      long id = FlowInternals.threadId(thread);
      FlowProbe found = find((int) id & (TABLE.length - 1), id);
      return found == null ? MUTED : found;
    }
  }

  private final BufferBudget budget = new BufferBudget();
  private final WriterThread writer;
  private volatile int unswept;
  private volatile boolean lackedHeap;
  private int bucketsUsed;
  private boolean closed;

  Recorders(WriterThread writer) {
    this.writer = writer;
  }

  /** From now on, probes find these recorders. */
  void install() {
    FlowWindow.muted = MUTED;
    FlowProbe.lookup = writer.window == FlowWindow.ENDLESS ? this : new Existing();
    FlowProbe.current();
    FlowWindow.admission = this;
  }

  /** Leaves a closed window's recorders to the frames that still hold them. */
  synchronized void forget() {
    closed = true;
    FlowWindow.admission = null;
    for (int bucket = 0; bucket < bucketsUsed; bucket++) {
      for (ThreadRecorder each = first(bucket), next; each != null; each = next) {
        next = each.nextInBucket;
        each.nextInBucket = null;
      }
      TABLE[bucket] = null;
    }
    bucketsUsed = 0;
  }

  /** See {@link FlowWindow#admission}. */
  @Override
  public boolean test(int window) {
    return window == writer.window && apply(Thread.currentThread()) != MUTED;
  }

  @Override
  public FlowProbe apply(Thread thread) {
    long id = FlowInternals.threadId(thread);
    int bucket = (int) id & (TABLE.length - 1);
    ThreadRecorder found = find(bucket, id);
    return found != null ? found : admit(thread, id, bucket);
  }

  boolean has(Thread thread) {
    long id = FlowInternals.threadId(thread);
    return find((int) id & (TABLE.length - 1), id) != null;
  }

  /** Where threads are many, C2 would otherwise copy all of this into each of their probes. */
  @DontInline
  private FlowProbe admit(Thread thread, long id, int bucket) {
    // Our threads reach the application's code through a security manager. So does a native
    // thread that is still being attached, and has no ID yet.
    if (id == 0 || Sandbox.isOwn(thread) || writer.hasStopped()) {
      return MUTED;
    }
    FlowInternals.pin();
    try {
      int most = FlowInternals.isVirtual(thread) ? MAX_UNSWEPT_VIRTUAL : MAX_UNSWEPT;
      if (unswept == MAX_UNSWEPT) {
        writer.requestSweep();
      }
      while (unswept >= most && !writer.hasStopped()) {
        writer.requestSweep();
        writer.awaitPass();
      }
      return add(bucket, new ThreadRecorder(thread, writer, budget));
    } catch (OutOfMemoryError e) {
      lackedHeap = true;
      return MUTED;
    } finally {
      FlowInternals.unpin();
    }
  }

  /** No thread gets a recorder meanwhile, so a visitor must not wait. */
  synchronized void visit(ThreadMarks.Visitor visitor) {
    for (int bucket = 0; bucket < bucketsUsed; bucket++) {
      for (ThreadRecorder each = (ThreadRecorder) TABLE[bucket];
          each != null;
          each = each.nextInBucket) {
        visitor.visit(each.marks);
      }
    }
  }

  /** Visits that thread, if it still has a recorder. */
  synchronized void visit(long id, ThreadMarks.Visitor visitor) {
    ThreadRecorder recorder = find((int) id & (TABLE.length - 1), id);
    if (recorder != null && bucketsUsed > 0) {
      visitor.visit(recorder.marks);
    }
  }

  /** Saves what each thread has recorded, and forgets the threads that have ended. */
  void sweep(Recording recording, boolean last) throws IOException {
    if (lackedHeap) {
      lackedHeap = false;
      recording.skipped("the first calls of a thread", "the heap had no room for its buffer");
    }
    int buckets;
    synchronized (this) {
      unswept = 0;
      closed = last;
      buckets = bucketsUsed;
    }
    for (int bucket = 0; bucket < buckets; bucket++) {
      if (TABLE[bucket] != null) {
        sweepBucket(bucket, recording, last);
      }
    }
  }

  /** On the writer thread, when it has stopped. See {@link Recording#balance}. */
  void balance(Recording recording) throws IOException {
    for (int bucket = 0; bucket < TABLE.length; bucket++) {
      for (ThreadRecorder each = first(bucket); each != null; each = each.nextInBucket) {
        recording.balance(each.file);
      }
    }
  }

  @DontInline
  private void sweepBucket(int bucket, Recording recording, boolean last) throws IOException {
    for (ThreadRecorder each = first(bucket); each != null; each = each.nextInBucket) {
      if (each.sweep(recording, last)) {
        remove(bucket, each);
      }
    }
  }

  private static ThreadRecorder find(int bucket, long id) {
    ThreadRecorder each = (ThreadRecorder) TABLE[bucket];
    while (each != null && each.threadId != id) {
      each = each.nextInBucket;
    }
    return each;
  }

  private synchronized ThreadRecorder first(int bucket) {
    return (ThreadRecorder) TABLE[bucket];
  }

  private synchronized FlowProbe add(int bucket, ThreadRecorder recorder) {
    // Without the lock, the chain may have looked cut short behind another thread's new head.
    ThreadRecorder found = find(bucket, recorder.threadId);
    if (found != null) {
      return found;
    }
    if (closed) {
      return MUTED;
    }
    recorder.nextInBucket = first(bucket);
    bucketsUsed = bucket < bucketsUsed ? bucketsUsed : bucket + 1;
    FlowInternals.orderStores();
    TABLE[bucket] = recorder;
    unswept++;
    return recorder;
  }

  private synchronized void remove(int bucket, ThreadRecorder gone) {
    ThreadRecorder each = first(bucket);
    if (each == gone) {
      TABLE[bucket] = gone.nextInBucket;
      return;
    }
    while (each.nextInBucket != gone) {
      each = each.nextInBucket;
    }
    each.nextInBucket = gone.nextInBucket;
  }
}
