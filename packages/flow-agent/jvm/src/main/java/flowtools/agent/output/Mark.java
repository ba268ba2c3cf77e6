package flowtools.agent.output;

/** A mark that is not saved yet. docs/formats.md says what each kind's numbers and text are. */
public final class Mark {
  public static final int THREW = 1;
  public static final int TIME = 2;
  public static final int TEST = 3;
  public static final int REQUEST = 4;
  public static final int TEST_BEGINS = 5;
  public static final int REQUEST_BEGINS = 6;
  public static final int ENDS = 7;

  final int kind;
  public final long a;
  final long b;
  final long c;

  /** Null for none. */
  final String text;

  Mark next;

  public Mark(int kind, long a, long b, long c, String text) {
    this.kind = kind;
    this.a = a;
    this.b = b;
    this.c = c;
    this.text = text;
  }
}
