package jdk.internal.misc;

import java.lang.reflect.Field;
import java.security.ProtectionDomain;

/** Compiled against, never shipped. Java 8's {@code sun.misc.Unsafe} stands in for it. */
public abstract class Unsafe {
  private Unsafe() {}

  public static native Unsafe getUnsafe();

  public native long objectFieldOffset(Field field);

  public native int getIntVolatile(Object base, long offset);

  public native long getLong(Object base, long offset);

  public native long getLongVolatile(Object base, long offset);

  /** Since Java 12. */
  public native Object getReference(Object base, long offset);

  /** Before Java 12. */
  public native Object getObject(Object base, long offset);

  public native void park(boolean absolute, long time);

  public native void unpark(Object thread);

  public native void putInt(Object base, long offset, int value);

  public native void loadFence();

  public native void storeFence();

  public native Class<?> defineClass(
      String name, byte[] bytes, int from, int size, ClassLoader loader, ProtectionDomain domain);
}
