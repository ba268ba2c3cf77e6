package flowtools.agent.record;

import flowtools.agent.output.Mark;
import flowtools.agent.output.MarkKind.SpanKind;
import flowtools.agent.output.MarksFile;
import flowtools.agent.output.Recording;
import java.io.IOException;

/** The marks of one thread. Whoever holds the recorder's lock can tell its exact place. */
final class ThreadMarks {
  interface Visitor {
    void visit(ThreadMarks thread);
  }

  final MarksFile file;

  /** Null without {@code throws}. */
  final Throws throwing;

  /** Null if no kind of span is recorded. */
  final ThreadSpans spans;

  /** Null without {@code async}. */
  final ThreadTasks tasks;

  /** Null without {@code time}. */
  private final ThreadTime time;

  private final ThreadRecorder recorder;
  private final WriterThread writer;

  /**
   * By kind of span, the last assignment. It waits here until an entry follows it, so that an idle
   * thread gets no bytes.
   */
  private final Mark[] assignments = new Mark[SpanKind.COUNT];

  ThreadMarks(ThreadRecorder recorder, Thread owner, WriterThread writer, int bufferSize) {
    this.recorder = recorder;
    this.writer = writer;
    this.file = new MarksFile(recorder.file);
    this.throwing = writer.marksThrows ? new Throws(recorder, file, bufferSize) : null;
    this.time = writer.ticker == null ? null : new ThreadTime(recorder, writer.ticker);
    this.spans = writer.marker.spansOf(recorder, this);
    Links links = writer.marker.links;
    this.tasks = links == null ? null : links.tasksOf(recorder, this, owner);
  }

  /** For the owner. Under the lock, so that no mark is released before the entries up to it. */
  void add(Mark mark) {
    FlowInternals.pin();
    try {
      synchronized (recorder) {
        file.add(mark);
      }
      if (file.isFull()) {
        // The next entry then waits for the writer.
        recorder.limit = 0;
      }
    } finally {
      FlowInternals.unpin();
    }
  }

  /** Gives the thread's later entries to a span, or to none for 0. Any thread may call this. */
  void assign(SpanKind kind, long span, boolean overlap) {
    FlowInternals.pin();
    try {
      synchronized (recorder) {
        long calls = calls(recorder.committedState());
        Mark mark = new Mark(kind.assigns, calls, span, overlap ? 1 : 0, null);
        addFollowed(calls);
        assignments[kind.ordinal()] = mark;
      }
    } finally {
      FlowInternals.unpin();
    }
  }

  /**
   * On the owner's slow path. Returns how many entries may follow this one on the fast path.
   *
   * @param level the calls that are open
   */
  int beforeEntry(long state, int level, int bufferSize) {
    boolean threw = throwing != null && throwing.arePending(level, (int) state);
    boolean lacksSlots = throwing != null && throwing.lackSlots(level, bufferSize);
    boolean wakes = time != null && !time.isBusy;
    if (threw || lacksSlots || wakes || file.hasMany()) {
      FlowInternals.pin();
      try {
        synchronized (recorder) {
          if (threw) {
            throwing.mark(state, calls(state), level);
          }
          if (lacksSlots && !writer.hasStopped()) {
            throwing.addSlots(level, bufferSize);
          }
        }
        if (wakes) {
          time.wake();
        }
        awaitWriterIfBehind();
      } finally {
        FlowInternals.unpin();
      }
    }
    return throwing == null ? Integer.MAX_VALUE : throwing.fastEntries(level);
  }

  /** On the writer thread: lets it save the marks of all the entries so far. */
  void release() {
    synchronized (recorder) {
      release(recorder.committedState(), 0);
    }
  }

  /**
   * For a state that was read under the lock, which is still held, and the exits seen after it.
   * Returns the exits that the trace needs for these marks to fit.
   */
  int release(long state, int exits) {
    long calls = calls(state);
    int marked = 0;
    if (throwing != null) {
      throwing.mark(state, calls, (int) state - exits);
      marked = throwing.exitsMarked(state, calls);
    }
    addFollowed(calls);
    file.release();
    return marked > exits ? marked : exits;
  }

  /** After {@link #release(long, int)}, under the same lock, where the trace ends. */
  void end(long state, int exits) {
    if (time != null) {
      time.end(calls(state), (int) state - exits);
      file.release();
    }
  }

  /** On the writer thread: saves what was released. */
  void save(Recording recording) throws IOException {
    if (throwing != null && throwing.lackedHeap) {
      recording.skipped("some throws", "the heap had no room for their marks");
      throwing.lackedHeap = false;
    }
    recording.write(file);
  }

  void close() {
    file.close();
    if (time != null) {
      time.close();
    }
    if (throwing != null) {
      synchronized (recorder) {
        throwing.close();
      }
    }
  }

  /** Only the owner waits: a span is marked at its entries, and a tick can be missed. */
  private void awaitWriterIfBehind() {
    if (file.hasMany()) {
      writer.enqueue(recorder);
    }
    while (file.isFull() && !writer.hasStopped()) {
      writer.enqueue(recorder);
      writer.awaitPass();
    }
    if (writer.hasStopped()) {
      close();
    }
  }

  /** Adds the assignments that an entry has followed. */
  private void addFollowed(long calls) {
    for (int i = 0; i < assignments.length; i++) {
      if (assignments[i] != null && assignments[i].a < calls) {
        file.add(assignments[i]);
        assignments[i] = null;
      }
    }
  }

  /** The entries that a state has counted, for the owner or under the lock. */
  long calls(long state) {
    return recorder.calls(state);
  }
}
