package demo;

import java.io.BufferedReader;
import java.io.InputStreamReader;

/** For each line on stdin, prints the milliseconds that a fixed piece of work takes. */
public class Rounds {
  static int fib(int n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    while (in.readLine() != null) {
      long start = System.nanoTime();
      int result = fib(Integer.parseInt(args[0]));
      System.out.println((System.nanoTime() - start) / 1e6 + " " + result);
    }
  }
}
