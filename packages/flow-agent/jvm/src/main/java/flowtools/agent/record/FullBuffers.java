package flowtools.agent.record;

import flowtools.agent.output.Recording;
import java.io.IOException;

/**
 * The recorders that have a full buffer, or many marks. They are the links, so adding needs no
 * heap.
 */
final class FullBuffers {
  private ThreadRecorder added;

  /** Those that the writer is working through. */
  private ThreadRecorder taken;

  synchronized void add(ThreadRecorder recorder) {
    if (!recorder.queued) {
      recorder.queued = true;
      recorder.nextQueued = added;
      added = recorder;
    }
  }

  /** Saves only those added so far, or busy threads could put off the next sweep for ever. */
  void save(Recording recording) throws IOException {
    if (taken == null) {
      taken = takeAll();
    }
    while (taken != null) {
      ThreadRecorder recorder = taken;
      taken = release(recorder);
      recorder.saveQueued(recording);
    }
  }

  private synchronized ThreadRecorder takeAll() {
    ThreadRecorder all = added;
    added = null;
    return all;
  }

  /** Lets the recorder be added again, and returns the one that was behind it. */
  private synchronized ThreadRecorder release(ThreadRecorder recorder) {
    ThreadRecorder next = recorder.nextQueued;
    recorder.nextQueued = null;
    recorder.queued = false;
    return next;
  }
}
