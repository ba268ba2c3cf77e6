import { setTimeout } from "node:timers/promises";

const PRICES = { tea: 250, jam: 400, bread: 300 };

async function fetchPrice(product) {
  await setTimeout(1);
  return PRICES[product];
}

const withTax = (cents) => cents * 1.2;

export class Cart {
  #lines = [];

  async add(product) {
    this.#lines.push(await fetchPrice(product));
  }

  get total() {
    return this.#lines.map(withTax).reduce((sum, cents) => sum + cents, 0);
  }
}
