import { isTestCode, TestPlaces } from "flow-format/internal";
import { expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { ALL, directory, output, sh } from "../support/shell.js";

const tests = new TestPlaces();
tests.add(
  [
    "shop.CartChecks$Empty#adds",
    "shop.Kit#works",
    "packages/a/test/cart.js > Cart > adds",
    "checks/cart-test.js > adds",
    "src/sum.ts > adds",
    "src/commands/test/run.test.ts > runs",
    "packages/test/index.test.js > runs",
  ].map((name) => ({ name })),
);

test.each([
  [true, "shop.CartChecks#setUp()V"],
  [true, "shop.CartChecks$1#run()V"],
  [true, "shop.Fixture#make()V", { file: "shop/CartChecks.java" }],
  [true, "shop.Base#setUp()V", { file: "core/src/test/java/shop/Base.java" }],
  [true, "shop.Base#setUp()V", { file: "src/integrationTest/kotlin/Base.kt" }],
  [true, "shop.Base#setUp()V", { file: "test/shop/Base.java" }],
  [false, "shop.CartChecksum#of()V"],
  [false, "math.ChiSquareTest#run()V", { file: "math/ChiSquareTest.java" }],
  [false, "test.Main#run()V", { file: "test/Main.java" }],
  [false, "shop.Kit#works()V", { file: "src/main/java/shop/Kit.java" }],
  [true, "src/cart.test.ts#helper"],
  [true, "src/__tests__/data.js#make"],
  [true, "test/support/app.js#start"],
  [true, "packages/a/test/support/app.js#start"],
  [true, "checks/cart-test.js#helper"],
  [true, "src/sum.ts#<anonymous>", { identity: 'it("adds")' }],
  [false, "src/sum.ts#sum"],
  [false, "src/sum.ts#test.<anonymous>", { identity: "test > .map()" }],
  [false, "src/sum.ts#test.helper", { identity: "test.helper~2" }],
  [false, "src/helper/testing/index.ts#testClient"],
  [false, "src/commands/test/run.ts#run"],
  [false, "packages/test/index.js#run"],
  [false, "dist/all.test.js#add", { file: "src/cart.ts" }],
  [false, "test/index.js#run", { file: "node_modules/test/index.js" }],
  [false, "sql#select a.test.js"],
])("test code is %s of %s %j", (wanted, key, source) => {
  expect(isTestCode(key, source, tests)).toBe(wanted);
});

const keyOf = (name) => `shop.${/^check/.test(name) ? "Checks" : "Cart"}#${name}()V`;
const recorded = (options) =>
  directory(
    markedFiles("r", ["#1 checkAdds(add(checkPrice(price))) #2 checkNot(remove)"], {
      keyOf,
      ...options,
    }),
  );
const spans = {
  tests: { 1: ["shop.Checks#checkAdds", "passed"], 2: ["shop.Checks#checkNot", "passed"] },
};

test("--no-test-code hides test code, and keeps the calls under it", async () => {
  const cwd = recorded(spans);
  expect(await output("flow-count --no-test-code --tsv --test checkAdds r", { cwd })).toBe(
    "1\tshop.Cart#add()V\n1\tshop.Cart#price()V\n0\tshop.Cart#remove()V\n",
  );
  const uncalled = "flow-count --no-test-code --tsv --uncalled --test checkAdds r";
  expect(await output(uncalled, { cwd })).toBe("0\tshop.Cart#remove()V\n");
});

test.runIf(ALL)("every reading tool has it, and says when there is little to tell by", async () => {
  const cwd = recorded(spans);
  for (const tool of ["flow-cat -n", "flow-tree --raw", "flow-graph --format folded"]) {
    const text = await output(`${tool} --no-test-code r`, { cwd });
    expect(text).toContain("price(");
    expect(text).not.toContain("checkPrice");
  }
  expect(await output("flow-graph --no-test-code --format html r", { cwd })).toMatch(/^<!doctype/i);
  expect((await sh("flow-diff --no-test-code r r", { cwd })).status).toBe(0);
  const { stderr } = await sh("flow-cat -n r | flow-count --no-test-code", { cwd });
  expect(stderr).toContain("without lines or tests");
});
