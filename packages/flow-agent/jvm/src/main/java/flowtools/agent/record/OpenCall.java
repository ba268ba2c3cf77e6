package flowtools.agent.record;

/**
 * A call that the agent enters and leaves itself, as the probes of a method would. It is all that
 * named calls know of the probe. Only its thread uses it.
 */
public final class OpenCall {
  private final ThreadRecorder recorder;
  private int outer;

  private OpenCall(ThreadRecorder recorder) {
    this.recorder = recorder;
  }

  /** Whether the current thread is recorded, and is in a recorded call, a test or a request. */
  public static boolean hasParent(Marker marker) {
    ThreadRecorder recorder = marker.currentRecorder();
    if (recorder == null || recorder.standIn != null) {
      return false;
    }
    ThreadMarks marks = recorder.marks;
    return recorder.level() > 0
        || marks != null && marks.spans != null && marks.spans.hasAny()
        || marks != null && marks.tasks != null && marks.tasks.hasRecordedCause();
  }

  /** Null if the current thread is not recorded. */
  public static OpenCall enter(Marker marker, int id) {
    ThreadRecorder recorder = marker.currentRecorder();
    if (recorder == null) {
      return null;
    }
    OpenCall call = new OpenCall(recorder);
    recorder.enterSlowly(id, null);
    call.outer = recorder.outer;
    // See FlowProbe.fence.
    int shown = FlowProbe.fence;
    return call;
  }

  /** False also once its caller has left, if the stack had no room for {@link #exit}. */
  public boolean isOpen() {
    return recorder.level() > (outer & ~Delegations.MARK);
  }

  /**
   * @param thrown null after a return
   */
  public void exit(Throwable thrown) {
    int mask = recorder.throwMask;
    if (thrown != null && mask != 0) {
      recorder.thrown[outer & mask] = thrown.getClass();
      recorder.limit = 0;
    }
    recorder.depth = outer;
    int shown = FlowProbe.fence;
  }
}
