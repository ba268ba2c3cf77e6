package flowtools.agent.ids;

/** The constants of threads.pack. docs/formats.md gives its layout. */
public final class PackFormat {
  /** The format version of a recording that has a pack. */
  public static final int VERSION = 2;

  public static final byte[] MAGIC = {'F', 'L', 'O', 'W', 'P', 'A', 'C', 'K'};

  // The kinds of record.
  public static final int EVENTS = 1;
  public static final int MARKS = 2;
  public static final int NAME = 3;
  public static final int TAIL = 4;

  private PackFormat() {}
}
