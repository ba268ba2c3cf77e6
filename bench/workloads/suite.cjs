// Tests that each parse one function of a large file. The last of them fails.
const { equal } = require("node:assert");
const { readFileSync } = require("node:fs");
const { test } = require("node:test");
const { parse } = require("acorn");

const count = Number(process.argv[2]);
const source = readFileSync(require.resolve("acorn"), "utf8");
const functions = source.match(/^ {2}pp\S+ = function.*\n(?:(?: {3}.*)?\n)*? {2}};/gm);

for (let i = 1; i <= count; i++) {
  test(`parses ${i}`, () => {
    const { body } = parse(functions[i % functions.length].repeat(10), { ecmaVersion: "latest" });
    equal(body.length, i === count ? 0 : 10);
  });
}
