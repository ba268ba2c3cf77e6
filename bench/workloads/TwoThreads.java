package demo;

/** Two busy threads, neither of them main. */
public class TwoThreads {
  public static void main(String[] args) {
    for (int i = 0; i < 2; i++) {
      new Thread(() -> System.out.println(Fib.fib(Integer.parseInt(args[0])))).start();
    }
  }
}
