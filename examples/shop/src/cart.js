import { priceOf } from "./catalog.js";

export class Cart {
  #cents = 0;

  add(product) {
    this.#cents += priceOf(product);
  }

  total() {
    return withTax(this.#cents);
  }

  clear() {
    this.#cents = 0;
  }
}

function withTax(cents) {
  return Math.round(cents * 1.2);
}
