package flowtools.agent.record;

import flowtools.agent.output.Mark;
import flowtools.agent.output.MarkKind;
import flowtools.agent.output.MarkKind.SpanKind;
import flowtools.agent.output.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Marks where spans begin and end. Any thread may use it. Its methods do no I/O, but may throw
 * StackOverflowError or OutOfMemoryError.
 */
public final class Marker {
  /** Null without {@code async}. */
  public final Links links;

  /** With {@code catches}, records the start of a catch block. Set before any class has probes. */
  public volatile Consumer<Throwable> catches;

  private final Recording recording;
  private final Recorders recorders;
  private final WriterThread writer;

  /** The kinds of span that the options ask for. */
  private final List<SpanKind> kinds = new ArrayList<>();

  /** One for each of those that is shared. */
  private final SharedSpan[] shared;

  private final AtomicLong spanCount = new AtomicLong();

  Marker(Recording recording, Recorders recorders, WriterThread writer) {
    this.recording = recording;
    this.recorders = recorders;
    this.writer = writer;
    this.links =
        recording.options.async ? new Links(recorders, writer, recording.options.targets) : null;
    List<String> extras = recording.options.extras();
    List<SharedSpan> found = new ArrayList<>();
    // This also initializes both tables of kinds, while there is stack and heap to spare.
    for (SpanKind kind : SpanKind.values()) {
      if (extras.contains(kind.extra)) {
        kinds.add(kind);
        if (kind.isShared) {
          found.add(new SharedSpan(kind, recorders));
        }
      }
    }
    this.shared = found.toArray(new SharedSpan[0]);
  }

  public boolean records(SpanKind kind) {
    return kinds.contains(kind);
  }

  /**
   * Says that a span begins now on this thread, and returns its number. Like {@link #end}, this
   * waits if the writer is far behind.
   */
  public long begin(SpanKind kind, ThreadSpans thread, String name) {
    thread.endCause();
    long number = spanCount.incrementAndGet();
    add(kind.begins, number, thread.threadId(), name);
    return number;
  }

  /** A span may end again, as a request does that is dispatched again. The last end counts. */
  public void end(long number, String status) {
    add(MarkKind.ENDS, number, 0, status);
  }

  /**
   * Sets the span of the threads that run none of a shared kind. The caller pins a virtual thread.
   */
  public void share(SpanKind kind, long span) {
    for (SharedSpan each : shared) {
      if (each.kind == kind) {
        each.change(span);
      }
    }
  }

  private void add(MarkKind kind, long number, long threadId, String text) {
    FlowInternals.pin();
    try {
      while (recording.spans.isFull() && !writer.hasStopped()) {
        writer.requestSweep();
        writer.awaitPass();
      }
      if (!writer.hasStopped()) {
        recording.spans.add(new Mark(kind, number, threadId, recording.clock.now(), text));
      }
    } finally {
      FlowInternals.unpin();
    }
  }

  /** Null if the current thread's calls are not recorded. */
  public ThreadSpans currentSpans() {
    ThreadRecorder recorder = currentRecorder();
    if (recorder == null) {
      return null;
    }
    recorder.takeName();
    return recorder.marks.spans;
  }

  ThreadRecorder currentRecorder() {
    boolean isOpen = writer.window == FlowWindow.ENDLESS || FlowWindow.admits(writer.window);
    FlowProbe probe = isOpen ? FlowProbe.current() : null;
    boolean recorded = probe instanceof ThreadRecorder && !writer.hasStopped();
    return recorded ? (ThreadRecorder) probe : null;
  }

  ThreadSpans spansOf(ThreadRecorder recorder, ThreadMarks marks) {
    return kinds.isEmpty() ? null : new ThreadSpans(recorder, marks, shared);
  }

  /** Lets go of all that will not be saved now. */
  void close() {
    recording.spans.close();
    if (writer.hasMarks) {
      recorders.visit(closer);
    }
  }

  /** Made beforehand, since a recording may stop for lack of heap. */
  private final ThreadMarks.Visitor closer =
      new ThreadMarks.Visitor() {
        @Override
        public void visit(ThreadMarks thread) {
          thread.close();
        }
      };
}
