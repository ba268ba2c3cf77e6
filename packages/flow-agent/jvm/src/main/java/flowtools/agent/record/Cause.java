package flowtools.agent.record;

/** What a task mark says: a hand-over by its number and its thread, or that there is none. */
public final class Cause {
  /** The calls belong to the call around them, as they do outside any task. */
  static final Cause ENCLOSING = new Cause(0, 0);

  public static final Cause NONE = new Cause(0, 1);
  static final Cause BEFORE_RECORDING = new Cause(0, 2);

  final long number;

  /** With number 0, this tells the three constants apart. */
  final long threadId;

  /** The place of the hand-over. */
  final long calls;

  final int depth;

  private Cause(long number, long threadId) {
    this(number, threadId, -1, -1);
  }

  Cause(long number, long threadId, long calls, int depth) {
    this.number = number;
    this.threadId = threadId;
    this.calls = calls;
    this.depth = depth;
  }

  boolean hasPlaceOf(Cause other) {
    return threadId == other.threadId && calls == other.calls && depth == other.depth;
  }
}
