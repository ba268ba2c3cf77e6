package flowtools.agent.record;

import flowtools.agent.output.MarkKind.SpanKind;

/**
 * For one shared kind, the span of the threads that run none of their own. A change costs nothing
 * for an idle thread: only those that have asked since the last change are told, and they ask again
 * at their next entry.
 */
public final class SharedSpan implements ThreadMarks.Visitor {
  /** In place of a span's number: several threads run one, so a call's cannot be told. */
  public static final long OVERLAP = -1;

  final SpanKind kind;

  private final Recorders recorders;

  /** Thread IDs, so that an ended thread's buffers can go. Past its length, all are told. */
  private final long[] askers = new long[1024];

  private int asked;
  private volatile long span = ThreadSpans.NONE;

  SharedSpan(SpanKind kind, Recorders recorders) {
    this.kind = kind;
    this.recorders = recorders;
  }

  /** Whether a thread that asked now would be given a span. */
  boolean hasOne() {
    return span > ThreadSpans.NONE;
  }

  synchronized long ask(long threadId) {
    if (asked < askers.length) {
      askers[asked++] = threadId;
    }
    return span;
  }

  synchronized void change(long next) {
    if (next == span) {
      return;
    }
    span = next;
    if (asked == askers.length) {
      recorders.visit(this);
    } else {
      for (int i = 0; i < asked; i++) {
        recorders.visit(askers[i], this);
      }
    }
    asked = 0;
  }

  @Override
  public void visit(ThreadMarks thread) {
    thread.spans.changed();
  }
}
