import { Cart } from "./cart.js";

async function main() {
  const cart = new Cart();
  await Promise.all(["tea", "jam", "bread"].map((product) => cart.add(product)));
  console.log(`Total: ${cart.total} cents`);
}

await main();
