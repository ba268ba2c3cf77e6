package flowtools.agent.output;

/** One thread's file, which is open only while it is being written. */
public final class TraceFile {
  final long threadId;
  final String threadName;
  long size;
  boolean announced;

  /** The tail is the exits after the last entry. The thread's next events begin with them again. */
  int tailExits;

  long tailSize;

  public TraceFile(long threadId, String threadName) {
    this.threadId = threadId;
    this.threadName = threadName;
  }
}
