package flowtools.agent.output;

/** One thread's file, which is open only while it is being written, or its part of the pack. */
public final class TraceFile {
  final long threadId;

  /** It may change until the thread has an event or a mark. */
  public volatile String threadName;

  long size;
  boolean announced;

  /** The tail is the exits after the last entry. The thread's next events begin with them again. */
  int tailExits;

  long tailSize;

  /** The calls that are open before the tail. It is kept only for {@link TraceWriter#balance}. */
  int depth;

  /** The entries before its latest row in the {@link Index}. */
  long indexedCalls;

  /** Where its latest record starts in the pack, or 0. */
  long lastRecord;

  public TraceFile(long threadId, String threadName) {
    this.threadId = threadId;
    this.threadName = threadName;
  }
}
