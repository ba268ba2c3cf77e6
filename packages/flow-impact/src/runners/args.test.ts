import { expect, test } from "vitest";
import { argsFor, RUNNERS } from "./args.js";

const suiteOf = (runner, groups, each) =>
  Array.from({ length: groups * each }, (_, i) => {
    const [group, title] = [
      `${Math.floor(i / each)}`.padStart(200, "x"),
      `${"does".repeat(50)}${i}`,
    ];
    return ["maven", "gradle"].includes(runner)
      ? `shop.Some${group}Test#${title}`
      : `test/some-${group}.js > Some > ${title}`;
  });

test.each(RUNNERS)("%s gets arguments for all tests, and none for none", (runner) => {
  const all = suiteOf(runner, 2, 2);
  expect(argsFor(runner, { tests: [], files: [] }, all, ".")).toEqual([]);
  expect(argsFor(runner, { isEverything: true, tests: [], files: [] }, all, ".")).toHaveLength(1);
});

test.each(RUNNERS)("%s gets wider arguments where the exact ones are too long", (runner) => {
  const argsOf = (all) =>
    argsFor(runner, { tests: all.filter((_, i) => i % 2), files: [] }, all, ".");
  const byGroup = argsOf(suiteOf(runner, 10, 70)).join(" ");
  expect(byGroup.length).toBeLessThanOrEqual(60_000);
  expect(byGroup).toMatch(/^--no-invert --grep=|x9Test(?![#.])|x9\.js/);
  expect(argsOf(suiteOf(runner, 400, 2)).join(" ")).not.toMatch(/x9Test|x9\.js/);
});

test("a runner of the other runtime is refused", () => {
  const none = { tests: [], files: [] };
  expect(() => argsFor("jest", none, suiteOf("maven", 1, 1), ".")).toThrow("on the JVM");
  expect(() => argsFor("maven", none, suiteOf("jest", 1, 1), ".")).toThrow("in Node");
});

test("a JVM test with no class has all run", () => {
  const all = ["Checkout > pays by card", "shop.CartTest#adds"];
  expect(argsFor("maven", { tests: [all[0]], files: [] }, all, ".").join()).not.toContain("-Dtest");
});
