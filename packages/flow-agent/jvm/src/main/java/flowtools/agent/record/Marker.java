package flowtools.agent.record;

import flowtools.agent.output.Mark;
import flowtools.agent.output.MarkKind;
import flowtools.agent.output.Recording;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Adds marks to a recording whose options ask for some. Any thread may use it. Its methods do no
 * I/O, but may throw StackOverflowError or OutOfMemoryError.
 */
public final class Marker {
  private final Recording recording;
  private final Recorders recorders;
  private final WriterThread writer;
  private final SharedTest sharedTest;
  private final AtomicLong spanCount = new AtomicLong();

  Marker(Recording recording, Recorders recorders, WriterThread writer) {
    this.recording = recording;
    this.recorders = recorders;
    this.writer = writer;
    this.sharedTest = new SharedTest(recorders);
  }

  /**
   * Says that a test or request begins now, and returns its number. Like {@link #end}, this waits
   * if the writer is far behind.
   */
  public long begin(MarkKind kind, ThreadSpans thread, String name) {
    long number = spanCount.incrementAndGet();
    span(kind, number, thread.threadId(), name);
    return number;
  }

  /** A request that is dispatched again also ends again. */
  public void end(long number, String status) {
    span(MarkKind.ENDS, number, 0, status);
  }

  /** Sets the test of the threads that run none. The caller pins a virtual thread. */
  public void shareTest(long test) {
    sharedTest.change(test);
  }

  private void span(MarkKind kind, long number, long threadId, String text) {
    FlowInternals.pin();
    try {
      while (recording.spans.isFull() && !writer.hasStopped()) {
        writer.requestSweep();
        writer.letWork();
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
    boolean isOpen = writer.window == FlowWindow.ENDLESS || FlowWindow.admits(writer.window);
    FlowProbe probe = isOpen ? FlowProbe.current() : null;
    boolean recorded = probe instanceof ThreadRecorder && !writer.hasStopped();
    return recorded ? ((ThreadRecorder) probe).marks.spans : null;
  }

  ThreadSpans spansOf(ThreadRecorder recorder, ThreadMarks marks) {
    boolean wanted = recording.options.tests || recording.options.requests;
    return wanted ? new ThreadSpans(recorder, marks, sharedTest) : null;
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
