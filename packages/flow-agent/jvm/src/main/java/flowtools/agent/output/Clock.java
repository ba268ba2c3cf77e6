package flowtools.agent.output;

/** The time of a recording's marks. */
public final class Clock {
  /** When it read 0, in milliseconds since 1970. Readers align processes by this. */
  long epoch;

  private volatile long origin = System.nanoTime();

  void start() {
    epoch = System.currentTimeMillis();
    origin = System.nanoTime();
  }

  /** In microseconds. It is never negative, even if the program has faked the JDK's clock. */
  public long now() {
    long nanos = System.nanoTime() - origin;
    return nanos < 0 ? 0 : nanos / 1000;
  }
}
