const PRICES = new Map([
  ["tea", 250],
  ["jam", 400],
]);

export function priceOf(product) {
  if (!PRICES.has(product)) throw new RangeError(`we have no ${product}`);
  return process.env.SALE ? discount(PRICES.get(product)) : PRICES.get(product);
}

function discount(cents) {
  return cents * 0.9;
}
