package flowtools.agent.output;

/** One thread's file, which is open only while it is being written. */
public final class TraceFile {
  final long threadId;
  final String threadName;
  long size;
  boolean announced;

  public TraceFile(long threadId, String threadName) {
    this.threadId = threadId;
    this.threadName = threadName;
  }
}
