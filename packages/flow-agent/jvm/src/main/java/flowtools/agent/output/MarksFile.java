package flowtools.agent.output;

import flowtools.agent.ids.RecordingFiles;
import java.io.File;
import java.io.IOException;

/** A file of marks, and those that it still lacks. Any thread may add one. */
public final class MarksFile {
  /** With this many unsaved, the writer should not wait for its next sweep. */
  private static final int MANY = 512;

  /** Up to this many marks of spans are held until a target class loads and claims a directory. */
  private static final int MANY_SPANS = 1 << 16;

  /** Null for the process's spans. */
  private final TraceFile trace;

  private final MarkKind.File file;
  private final int many;
  private long size;
  private Mark first;
  private Mark last;
  private volatile int unsaved;

  /** How many of the unsaved marks the next {@link #save} takes. */
  private int released;

  private boolean closed;

  public MarksFile(TraceFile trace) {
    this.trace = trace;
    this.file = trace == null ? MarkKind.File.SPANS : MarkKind.File.THREAD;
    this.many = trace == null ? MANY_SPANS : MANY;
  }

  /** It calls nothing, so a stack overflow leaves all of the mark or none. */
  public synchronized void add(Mark mark) {
    if (closed) {
      return;
    }
    if (last == null) {
      first = mark;
    } else {
      last.next = mark;
    }
    last = mark;
    unsaved++;
  }

  public boolean hasMany() {
    return unsaved >= many;
  }

  /** If so, whoever adds marks must wait for the writer, or do without. */
  public boolean isFull() {
    return unsaved >= many + 3 * MANY;
  }

  /** On the writer thread: lets the marks so far be saved, and no later ones. */
  public void release() {
    released = unsaved;
  }

  /** Drops what is unsaved, and all that is added later. */
  public synchronized void close() {
    closed = true;
    first = null;
    last = null;
    unsaved = 0;
  }

  boolean hasReleased() {
    return released > 0;
  }

  /** What it has not saved when it throws is kept. */
  void save(File directory, SizeLimit sizeLimit, TraceWriter traces) throws IOException {
    while (released > 0) {
      MarkBlock block = new MarkBlock();
      int count = 0;
      Mark end = null;
      for (Mark each = first(); each != null; each = each.next) {
        if (each.kind.file != file) {
          throw new IllegalStateException("a mark of kind " + each.kind + " is in the wrong file");
        }
        block.add(each);
        end = each;
        if (++count == released || block.isFull()) {
          break;
        }
      }
      if (end == null) {
        break;
      }
      byte[] bytes = block.seal();
      if (trace == null) {
        sizeLimit.append(new File(directory, RecordingFiles.SPANS), size, bytes);
      } else {
        traces.writeMarks(directory, trace, size, bytes);
      }
      size += bytes.length;
      sizeLimit.markBytes += bytes.length;
      released -= count;
      forget(end, count);
    }
  }

  private synchronized Mark first() {
    return first;
  }

  private synchronized void forget(Mark end, int count) {
    if (!closed) {
      first = end.next;
      last = first == null ? null : last;
      unsaved -= count;
      // A dead mark in the old generation would keep all later ones alive.
      end.next = null;
    }
  }
}
