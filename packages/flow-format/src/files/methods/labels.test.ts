import { expect, test } from "vitest";
import { Labels } from "./labels.js";

test.each([
  { "com.shop.Cart#add(ILjava/lang/String;)V": "Cart.add(int, String)" },
  { "Top$Inner#a b([[JZ)[I": "Top$Inner.a b(long[][], boolean)" },
  { "src/cart.js#Cart.#add": "Cart.#add (src/cart.js)" },
  {
    "a.T#at(Ljava/util/Date;)V": "T.at(java.util.Date)",
    "a.T#at(Ljava/sql/Date;)V": "T.at(java.sql.Date)",
  },
  { "a.T#run(Lx/Y;)V": "a.T.run(Y)", "b.T#run(Lx/Y;)V": "b.T.run(Y)" },
  { "a.T#get()I": "a.T.get(): int", "a.T#get()J": "a.T.get(): long" },
])("%j", (expected) => {
  const labels = new Labels().expect(Object.keys(expected));
  expect(Object.keys(expected).map((key) => labels.of(key))).toEqual(Object.values(expected));
});
