package flowtools.agent.boot;

import java.util.function.Consumer;
import jdk.internal.misc.Unsafe;

/** Defines a class in the bootstrap loader. It works only as loaded by {@link BootDefiner}. */
public final class Define implements Consumer<byte[]> {
  private final Unsafe unsafe;

  public Define(Object unsafe) {
    this.unsafe = unsafe == null ? Unsafe.getUnsafe() : (Unsafe) unsafe;
  }

  @Override
  public void accept(byte[] bytes) {
    unsafe.defineClass(null, bytes, 0, bytes.length, null, null);
  }
}
