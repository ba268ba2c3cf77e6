package flowtools.agent.hooks;

import flowtools.agent.output.MarkKind.SpanKind;
import flowtools.agent.record.Marker;
import flowtools.agent.record.SharedSpan;
import flowtools.agent.record.ThreadSpans;
import java.lang.FlowHook.Exit;
import java.util.ArrayList;
import java.util.List;

/** The tests that are running, in any framework. It tells each thread which one gets its calls. */
final class Tests {
  static final String PASSED = "passed";
  static final String FAILED = "failed";
  static final String SKIPPED = "skipped";

  static final class Run {
    /** Null until it is known. */
    volatile String status;

    private Object notifier;
    private Object key;
    private String name;
    private ThreadSpans thread;
    private long number;
  }

  private final Marker marker;

  /** Oldest first. A thread has several where a test has tests of its own, or steals work. */
  private final List<Run> running = new ArrayList<>();

  Tests(Marker marker) {
    this.marker = marker;
  }

  /**
   * Begins a test on this thread. Returns null if another notifier has one running here: then the
   * same test is reported twice, or a test runs a framework for its own ends.
   *
   * @param key the framework's object for the test
   */
  Run begin(Object notifier, Object key, String name) {
    ThreadSpans thread = marker.currentSpans();
    FlowInternals.pin();
    try {
      Run outer = innermostOn(thread);
      if (thread == null || outer != null && outer.notifier != notifier) {
        return null;
      }
      Run run = new Run();
      run.notifier = notifier;
      run.key = key;
      run.name = name;
      run.thread = thread;
      run.number = marker.begin(SpanKind.TEST, thread, name);
      synchronized (this) {
        running.add(run);
        reassign(thread);
      }
      return run;
    } finally {
      FlowInternals.unpin();
    }
  }

  /** For a notifier's method, which throws if the test is not to run after all. */
  Exit beginOnReturn(Object notifier, Object key, String name) {
    return new Exit() {
      @Override
      public void exited(Object result, Throwable thrown) {
        if (thrown == null) {
          begin(notifier, key, name);
        }
      }
    };
  }

  /**
   * By its key or its name. Null if no such test is running. Of several, this thread's is taken.
   */
  Run find(Object notifier, Object key) {
    ThreadSpans thread = marker.currentSpans();
    FlowInternals.pin();
    try {
      synchronized (this) {
        Run found = null;
        for (Run each : running) {
          boolean same = each.key == key || each.name.equals(key);
          if (same && each.notifier == notifier && (found == null || each.thread == thread)) {
            found = each;
          }
        }
        return found;
      }
    } finally {
      FlowInternals.unpin();
    }
  }

  void end(Run run) {
    FlowInternals.pin();
    try {
      synchronized (this) {
        running.remove(run);
        reassign(run.thread);
      }
      marker.end(run.number, run.status);
    } finally {
      FlowInternals.unpin();
    }
  }

  /** Marks a class or a factory that failed outside its tests, which runners count as a test. */
  void markFailure(Object notifier, String name) {
    Run run = begin(notifier, name, name);
    if (run != null) {
      run.status = FAILED;
      end(run);
    }
  }

  private void reassign(ThreadSpans thread) {
    Run own = innermostOn(thread);
    thread.set(SpanKind.TEST, own == null ? ThreadSpans.NONE : own.number);
    long shared = ThreadSpans.NONE;
    for (Run each : running) {
      if (each.thread != running.get(0).thread) {
        shared = SharedSpan.OVERLAP;
        break;
      }
      shared = each.number;
    }
    marker.share(SpanKind.TEST, shared);
  }

  private synchronized Run innermostOn(ThreadSpans thread) {
    for (int i = running.size() - 1; i >= 0; i--) {
      if (running.get(i).thread == thread) {
        return running.get(i);
      }
    }
    return null;
  }
}
