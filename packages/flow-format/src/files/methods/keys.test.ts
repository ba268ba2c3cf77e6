import { expect, test } from "vitest";
import { parseKey } from "./keys.js";

test.each([
  ["src/c#/a.js", "f"],
  ["src/a#b.ts", "Cart.#check"],
  ["src/#12/x#y/a.test.mjs", "<anonymous>~2"],
  ["src/a.js", "#check"],
  ["src/a.js", "refs.#/definitions/a.js#b"],
  ["src/a.js", "/"],
  ["lib.js#/a.js", "f"],
  ["bin/cli", "Cart.#check"],
  ["c#/cli", "Cart.#check"],
  ["issue#12/cli", "f"],
])("a Node key is split between %s and %s", (module, method) => {
  expect(parseKey(`${module}#${method}`)).toMatchObject({ class: module, method });
});

test("a JVM key is split at its first #", () => {
  expect(parseKey("shop.js#issue #12(I)V")).toMatchObject({
    class: "shop.js",
    method: "issue #12",
  });
});
