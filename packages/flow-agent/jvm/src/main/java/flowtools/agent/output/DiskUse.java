package flowtools.agent.output;

import flowtools.agent.options.Options;
import java.io.File;
import java.io.IOException;

/** Keeps the last of a disk for the program, and says when a recording has grown large. */
final class DiskUse {
  /**
   * A tenth of the disk stays free, or this much if that is less. Node's recorder does the same.
   */
  private static final long MAX_RESERVE = 250_000_000;

  /** A recording that is smaller than this is made however full the disk is. */
  private static final long FIRST_LOOK = 100_000;

  /** Others write to the disk too, so it is looked at again after this many bytes at most. */
  private static final long MAX_STEP = 4_000_000;

  private static final long LARGE = 1_000_000_000;

  private final Options options;
  private long nextLook = FIRST_LOOK;
  private boolean saidLarge;
  private boolean nearlyFull;

  DiskUse(Options options) {
    this.options = options;
  }

  /** Throws if the recording, which has {@code taken} bytes so far, is to take no more. */
  void check(File directory, long taken) throws IOException {
    if (taken < nextLook) {
      return;
    }
    // A launcher adds up all of its processes, and says this itself.
    if (taken > LARGE && !saidLarge && options.report == null) {
      Stderr.say(
          directory
              + " has passed 1 GB; "
              + (options.gzip ? "" : "compress=gzip makes it far smaller, ")
              + "exclude leaves methods out, and limit caps it");
      saidLarge = true;
    }
    long spare = spareBytes(directory);
    if (spare < 0) {
      nearlyFull = true;
      throw new IOException("the disk is nearly full");
    }
    nextLook = taken + Math.min(spare / 2, MAX_STEP);
  }

  boolean isNearlyFull() {
    return nearlyFull;
  }

  private static long spareBytes(File directory) {
    try {
      long free = directory.getUsableSpace();
      // This is 0 where the file system does not tell, or the directory has gone.
      long total = directory.getTotalSpace();
      return total == 0 ? Long.MAX_VALUE : free - Math.min(total / 10, MAX_RESERVE);
    } catch (SecurityException unknown) {
      return Long.MAX_VALUE;
    }
  }
}
