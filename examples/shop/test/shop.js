import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { Cart } from "../src/cart.js";
import { server } from "../src/server.js";

test("adds tax", () => {
  const cart = new Cart();
  cart.add("tea");
  assert.equal(cart.total(), 300);
});

test("refuses cake", () => {
  assert.throws(() => new Cart().add("cake"), RangeError);
});

test("checks out", async (t) => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/checkout`;
  const response = await fetch(url, { method: "POST", body: '["tea", "jam"]' });
  assert.match((await response.json()).seal, /^[\da-f]{16}$/);
});
