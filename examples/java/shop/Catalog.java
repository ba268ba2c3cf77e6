package shop;

import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;

class Catalog {
  private final Map<String, Integer> prices = new HashMap<>();

  void load(String... rows) {
    for (String row : rows) {
      parse(row);
    }
  }

  int priceOf(String product) {
    if (!prices.containsKey(product)) {
      throw new NoSuchElementException(product);
    }
    return prices.get(product);
  }

  private void parse(String row) {
    String[] fields = row.split("=");
    prices.put(fields[0], Integer.valueOf(fields[1]));
  }
}
