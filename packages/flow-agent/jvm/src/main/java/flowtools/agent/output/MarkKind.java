package flowtools.agent.output;

/** The kinds of mark. docs/formats.md says what each one's numbers and text are. */
public enum MarkKind {
  THREW(1, File.THREAD),
  TIME(2, File.THREAD),
  TEST(3, File.THREAD),
  REQUEST(4, File.THREAD),
  TEST_BEGINS(5, File.SPANS),
  REQUEST_BEGINS(6, File.SPANS),
  ENDS(7, File.SPANS);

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
