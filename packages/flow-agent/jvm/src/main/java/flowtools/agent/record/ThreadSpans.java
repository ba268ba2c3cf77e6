package flowtools.agent.record;

/** The test and the request that one thread's calls belong to. */
public final class ThreadSpans {
  /** For the thread itself to read and write. */
  public boolean inRequest;

  /** The thread looks at its test again at its next entry, unless these two are equal. */
  volatile int changes = 1;

  volatile int changesSeen;

  private final ThreadRecorder recorder;
  private final ThreadMarks marks;
  private final SharedTest shared;
  private volatile long ownTest = SharedTest.NONE;
  private long markedTest = SharedTest.NONE;

  ThreadSpans(ThreadRecorder recorder, ThreadMarks marks, SharedTest shared) {
    this.recorder = recorder;
    this.marks = marks;
    this.shared = shared;
  }

  long threadId() {
    return recorder.threadId;
  }

  /** Sets the thread's own test. Any thread may, one at a time. */
  public void runs(long test) {
    ownTest = test;
    testChanged();
  }

  /** Gives the thread's later entries to a request, or to none for 0. */
  public void serves(long request) {
    marks.assignRequest(request);
  }

  /**
   * The owner may be turning its fast path on just now. It then stores to a volatile and reads
   * {@link #changes}, as this does in reverse, so one of the two leaves the path off.
   */
  void testChanged() {
    changes++;
    if (changesSeen != changes) {
      recorder.limit = 0;
    }
  }

  /** On the owner's slow path. Returns what {@link #changesSeen} is to be after the entry. */
  int beforeEntry() {
    int now = changes;
    if (now != changesSeen) {
      FlowInternals.pin();
      try {
        long own = ownTest;
        long test = own == SharedTest.NONE ? shared.ask(recorder.threadId) : own;
        if (test != markedTest) {
          marks.assignTest(Math.max(test, SharedTest.NONE), test == SharedTest.OVERLAP);
          markedTest = test;
        }
      } finally {
        FlowInternals.unpin();
      }
    }
    return now;
  }
}
