package demo;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;

/**
 * Parks as many threads as its argument says, each inside a call. Then it sleeps 300 ms in one
 * method, and prints the share of a core that the process uses while it does nothing.
 */
public class Sleepers {
  static void idle(CountDownLatch started) {
    started.countDown();
    while (true) LockSupport.park();
  }

  static void nap() throws InterruptedException {
    Thread.sleep(300);
  }

  static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().get().toNanos();
  }

  public static void main(String[] args) throws InterruptedException {
    int count = Integer.parseInt(args[0]);
    CountDownLatch started = new CountDownLatch(count);
    for (int i = 0; i < count; i++) {
      Thread thread = new Thread(null, () -> idle(started), "idle", 1 << 18);
      thread.setDaemon(true);
      thread.start();
    }
    started.await();
    cpuNanos();
    Thread.sleep(1500);
    nap();
    long before = cpuNanos();
    long start = System.nanoTime();
    Thread.sleep(2000);
    System.out.println((cpuNanos() - before) / (double) (System.nanoTime() - start));
  }
}
