package flowtools.agent.record;

import flowtools.agent.output.Mark;
import flowtools.agent.output.Recording;

/**
 * Adds marks to a recording whose options ask for some. Any thread may use it. Its methods do no
 * I/O, but may throw StackOverflowError or OutOfMemoryError.
 */
public final class Marker {
  private final Recording recording;
  private final Recorders recorders;
  private final WriterThread writer;

  Marker(Recording recording, Recorders recorders, WriterThread writer) {
    this.recording = recording;
    this.recorders = recorders;
    this.writer = writer;
  }

  /**
   * Says that a test or request begins or ends now. Its beginning comes before any mark that names
   * it. This waits if the writer is far behind, so a visitor must not call it.
   *
   * @param threadId where it begins, or 0 for its end
   */
  public void span(int kind, long number, long threadId, String text) {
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
  public ThreadMarks currentThread() {
    FlowProbe probe = FlowProbe.current();
    return probe instanceof ThreadRecorder ? ((ThreadRecorder) probe).marks : null;
  }

  /**
   * Visits each thread that has a recorder. None gets one meanwhile, so a visitor must not wait.
   */
  public void forEachThread(ThreadMarks.Visitor visitor) {
    FlowInternals.pin();
    try {
      recorders.visit(visitor);
    } finally {
      FlowInternals.unpin();
    }
  }

  /**
   * Visits the threads so far, and then each new one before its first entry, under the lock that
   * {@link #forEachThread} holds.
   */
  public void onNewThread(ThreadMarks.Visitor visitor) {
    recorders.greetWith(visitor);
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
