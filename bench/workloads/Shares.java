package demo;

/**
 * Three methods with 20, 30 and 50% of the work. The arguments are the microseconds that the first
 * takes a call, and the seconds to run for.
 */
public class Shares {
  static long twenty(long seed, int steps) {
    for (int i = 0; i < 2 * steps; i++) seed = (seed ^ seed >>> 29) * 0x5851f42d4c957f2dL + 1;
    return seed;
  }

  static long thirty(long seed, int steps) {
    for (int i = 0; i < 3 * steps; i++) seed = (seed ^ seed >>> 29) * 0x5851f42d4c957f2dL + 1;
    return seed;
  }

  static long fifty(long seed, int steps) {
    for (int i = 0; i < 5 * steps; i++) seed = (seed ^ seed >>> 29) * 0x5851f42d4c957f2dL + 1;
    return seed;
  }

  static long rounds(long seed, int steps, int count) {
    for (int i = 0; i < count; i++) seed = fifty(thirty(twenty(seed, steps), steps), steps);
    return seed;
  }

  /** The nanoseconds that two steps take at best. */
  static double pace() {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < 200; round++) {
      long start = System.nanoTime();
      long seed = start;
      for (int i = 0; i < 200_000; i++) seed = (seed ^ seed >>> 29) * 0x5851f42d4c957f2dL + 1;
      best = seed == 0 ? best : Math.min(best, System.nanoTime() - start);
    }
    return best / 100_000.0;
  }

  public static void main(String[] args) {
    double micros = Double.parseDouble(args[0]);
    int steps = (int) (micros * 1000 / pace());
    long end = System.nanoTime() + (long) (Double.parseDouble(args[1]) * 1e9);
    long seed = 1;
    while (System.nanoTime() < end) seed = rounds(seed, steps, (int) Math.ceil(200 / micros));
    System.out.println(seed);
  }
}
