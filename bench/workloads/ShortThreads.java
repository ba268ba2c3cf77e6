package demo;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;

/** A virtual thread for each small task. It needs JDK 21. */
public class ShortThreads {
  static int price(int item) {
    return item % 7;
  }

  static int tax(int amount) {
    return amount / 5;
  }

  static int total(int item) {
    return price(item) + tax(item) + price(item + 1);
  }

  public static void main(String[] args) {
    LongAdder sum = new LongAdder();
    try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = Integer.parseInt(args[0]); i > 0; i--) {
        int item = i;
        threads.execute(() -> sum.add(total(item)));
      }
    }
    System.out.println(sum);
  }
}
