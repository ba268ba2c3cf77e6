package jdk.internal.vm;

/** Compiled against, never shipped. It exists wherever virtual threads do. */
public final class Continuation {
  private Continuation() {}

  public static native void pin();

  public static native void unpin();
}
