package flowtools.agent.output;

/** A mark that is not saved yet. Its kind decides what the numbers and the text mean. */
public final class Mark {
  final MarkKind kind;
  public long a;
  final long b;
  final long c;

  /** Null for none. */
  final String text;

  Mark next;

  public Mark(MarkKind kind, long a, long b, long c, String text) {
    this.kind = kind;
    this.a = a;
    this.b = b;
    this.c = c;
    this.text = text;
  }
}
