package shop;

import java.util.NoSuchElementException;

/** Fills a cart, and sends the receipt from another thread. */
public class Shop {
  public static void main(String[] args) throws InterruptedException {
    Catalog catalog = new Catalog();
    catalog.load("tea=250", "jam=400", "bread=300");
    Cart cart = new Cart(catalog);
    cart.add(2, "tea");
    for (String product : args.length > 0 ? args : new String[] {"jam", "bread"}) {
      try {
        cart.add(product);
      } catch (NoSuchElementException e) {
        apologize(product);
      }
    }
    Thread mailer = new Thread(() -> sendReceipt(cart), "mailer");
    mailer.start();
    mailer.join();
  }

  private static void apologize(String product) {
    System.out.println("Sorry, we have no " + product);
  }

  private static void sendReceipt(Cart cart) {
    System.out.println("Total: " + cart.total() + " cents");
  }
}
