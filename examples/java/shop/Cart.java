package shop;

import java.util.ArrayList;
import java.util.List;

class Cart {
  private final List<Integer> lines = new ArrayList<>();
  private final Catalog catalog;

  Cart(Catalog catalog) {
    this.catalog = catalog;
  }

  void add(int quantity, String product) {
    lines.add(quantity * catalog.priceOf(product));
  }

  void add(String product) {
    add(1, product);
  }

  void clear() {
    lines.clear();
  }

  int total() {
    int cents = 0;
    for (int line : lines) {
      cents += withTax(line);
    }
    return cents;
  }

  private static int withTax(int cents) {
    return cents * 120 / 100;
  }
}
