package flowtools.agent.output;

/** The kinds of mark. docs/formats.md says what each one's numbers and text are. */
public enum MarkKind {
  THREW(1, File.THREAD),
  TIME(2, File.THREAD),
  TEST(3, File.THREAD),
  REQUEST(4, File.THREAD),
  TEST_BEGINS(5, File.SPANS),
  REQUEST_BEGINS(6, File.SPANS),
  ENDS(7, File.SPANS),
  HANDS_OVER(8, File.THREAD),
  TASK(9, File.THREAD),
  AWAITS(10, File.THREAD),
  RESUMES(11, File.THREAD),
  SETTLES(12, File.THREAD);

  /** The kinds of span, and all that differs between them. */
  public enum SpanKind {
    TEST("tests", MarkKind.TEST_BEGINS, MarkKind.TEST, true),
    REQUEST("requests", MarkKind.REQUEST_BEGINS, MarkKind.REQUEST, false);

    public static final int COUNT = values().length;

    /** The option that asks for these spans, and their name in the journal and in messages. */
    public final String extra;

    /** The mark that says that one begins. {@link MarkKind#ENDS} ends those of every kind. */
    public final MarkKind begins;

    /** The mark that gives a thread's later entries to one. */
    public final MarkKind assigns;

    /** Whether a span also gets the calls of the threads that run none of this kind. */
    public final boolean isShared;

    SpanKind(String extra, MarkKind begins, MarkKind assigns, boolean isShared) {
      this.extra = extra;
      this.begins = begins;
      this.assigns = assigns;
      this.isShared = isShared;
    }
  }

  /** Where a mark is saved: in its thread's marks-ID.bin, or in the process's spans.bin. */
  enum File {
    THREAD,
    SPANS
  }

  /** Its first byte in the file. The order of these numbers means nothing. */
  final int number;

  final File file;

  MarkKind(int number, File file) {
    this.number = number;
    this.file = file;
  }
}
