package flowtools.agent.record;

import flowtools.agent.output.MarkKind.SpanKind;

/** The spans that one thread's calls belong to, at most one of each kind. */
public final class ThreadSpans {
  /** In place of a span's number. */
  public static final long NONE = 0;

  /** The thread looks at its shared kinds again at its next entry, unless these two are equal. */
  volatile int changes = 1;

  volatile int changesSeen;

  private final ThreadRecorder recorder;
  private final ThreadMarks marks;
  private final SharedSpan[] shared;

  /** By kind, the span that the thread itself runs. Guarded by this if the kind is shared. */
  private final long[] own = new long[SpanKind.COUNT];

  /** By shared kind, what the thread's last mark said. */
  private final long[] marked = new long[SpanKind.COUNT];

  ThreadSpans(ThreadRecorder recorder, ThreadMarks marks, SharedSpan[] shared) {
    this.recorder = recorder;
    this.marks = marks;
    this.shared = shared;
  }

  long threadId() {
    return recorder.threadId;
  }

  /** Whether the thread itself runs a span of a kind that is not shared. For the owner to ask. */
  public boolean runs(SpanKind kind) {
    return own[kind.ordinal()] != NONE;
  }

  /** Whether the thread's next entry would belong to a span. For the owner to ask. */
  boolean hasAny() {
    for (long span : own) {
      if (span != NONE) {
        return true;
      }
    }
    for (SharedSpan each : shared) {
      if (each.hasOne()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Gives the thread's later entries to a span, or to {@link #NONE}. For a shared kind any thread
   * may call this, and pins a virtual thread first. For the others only the owner may.
   */
  public void set(SpanKind kind, long span) {
    int index = kind.ordinal();
    if (kind.isShared) {
      synchronized (this) {
        own[index] = span;
      }
      changed();
    } else {
      // If the stack or the heap has no room for the mark, the thread runs none.
      own[index] = NONE;
      marks.assign(kind, span, false);
      own[index] = span;
      endCause();
    }
  }

  /** For the owner. A test or a request is not caused by what started the task that runs it. */
  void endCause() {
    if (marks.tasks != null) {
      marks.tasks.endCause();
    }
  }

  /**
   * The owner may be turning its fast path on just now. It then stores to a volatile and reads
   * {@link #changes}, as this does in reverse, so one of the two leaves the path off.
   */
  synchronized void changed() {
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
        for (SharedSpan each : shared) {
          markIfChanged(each);
        }
      } finally {
        FlowInternals.unpin();
      }
    }
    return now;
  }

  private void markIfChanged(SharedSpan fallback) {
    int index = fallback.kind.ordinal();
    long span;
    synchronized (this) {
      span = own[index];
    }
    span = span == NONE ? fallback.ask(recorder.threadId) : span;
    if (span != marked[index]) {
      boolean overlap = span == SharedSpan.OVERLAP;
      marks.assign(fallback.kind, overlap ? NONE : span, overlap);
      marked[index] = span;
    }
  }
}
