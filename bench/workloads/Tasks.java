package demo;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;

/**
 * Hands over tiny tasks in one way, each from a call of its own. Prints the ns of processor time
 * for each in the best round, in all threads, the writer too.
 */
public class Tasks {
  static final int ROUNDS = 8;
  static final int BATCHES = 300;
  static final int BATCH = 1000;
  static final ExecutorService POOL = Executors.newSingleThreadExecutor();
  static final OperatingSystemMXBean SYSTEM =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

  public static void main(String[] args) throws Exception {
    long best = Long.MAX_VALUE;
    Future<?>[] futures = new Future<?>[BATCH];
    for (int round = 0; round < ROUNDS; round++) {
      long start = SYSTEM.getProcessCpuTime();
      for (int batch = 0; batch < BATCHES; batch++) {
        CompletableFuture<String> source = new CompletableFuture<>();
        for (int i = 0; i < BATCH; i++) {
          futures[i] = handOver(args[0], source);
        }
        source.complete("");
        for (int i = BATCH - 1; i >= 0; i--) {
          futures[i].get();
        }
      }
      best = Math.min(best, SYSTEM.getProcessCpuTime() - start);
    }
    POOL.shutdown();
    System.out.println(best / (BATCHES * BATCH));
  }

  static Future<?> handOver(String way, CompletableFuture<String> source) {
    switch (way) {
      case "submit":
        return POOL.submit(Tasks::work);
      case "fork":
        return ForkJoinTask.adapt(Tasks::work).fork();
      default:
        return source.thenRun(Tasks::work);
    }
  }

  static void work() {}
}
