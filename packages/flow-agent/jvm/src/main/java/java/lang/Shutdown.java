package java.lang;

/** Compiled against, never shipped: the JDK's own class is package-private. */
final class Shutdown {
  private Shutdown() {}

  static native void add(int slot, boolean duringShutdown, Runnable hook);
}
