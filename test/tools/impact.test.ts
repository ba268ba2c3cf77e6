import { beforeAll, expect, test } from "vitest";
import { recordedProject, titlesOf } from "../support/impact.js";
import { jsonLines, output, sh } from "../support/shell.js";

const IMPORTS = 'import { before, describe, it } from "node:test";\n';
const FILES = {
  "package.json": '{"type":"module"}',
  "src/cart.js": `import { RATE as rate } from "./index.js";
export class Cart {
  add(n) {
    // Nothing is free.
    return n + 1;
  }
  tax(n) {
    return n * rate;
  }
  note() {
    return \`
      // to the buyer
    \`;
  }
}
`,
  "src/index.js": 'export { VAT as RATE } from "./rates.js";\n',
  "src/rates.js": `export const VAT = 2;
function square(n) {
  return n * n;
}
export const TABLE = [square(2)];
export function unused() {}
export function seed() {
  return 7;
}
`,
  "src/text.js": "export function trim(text) {\n  return text.trim();\n}\n",
  "src/command.js": "function main() {\n  return 0;\n}\nmain();\n",
  "test/cart.js": `${IMPORTS}import { Cart } from "../src/cart.js";
import { seed, TABLE } from "../src/rates.js";
describe("cart", () => {
  before(() => seed());
  it("adds", () => new Cart().add(1));
  it("taxes", () => new Cart().tax(1));
  it("notes", () => new Cart().note());
  it("looks", () => TABLE[0]);
});
`,
  "test/text.js": `${IMPORTS}import { execFileSync } from "node:child_process";
import { trim } from "../src/text.js";
it("trims", () => trim(" "));
it("runs", () => execFileSync(process.execPath, ["src/command.js"]));
`,
  "test/data.md": "1\n",
  "README.md": "A shop\n",
};
const RECORD = "--target . -- node --test test/cart.js test/text.js";
const CART = "adds looks notes taxes";
const EVERY = "adds looks notes runs taxes trims";
const ADD = { "src/cart.js": ["n + 1", "n + 2"] };

let project;
beforeAll(async () => {
  project = await recordedProject(FILES, `flow-agent ${RECORD}`);
});

test.each([
  ["a function's body", ADD, "adds"],
  ["a comment", { "src/cart.js": ["// Nothing is free.", "/* So\n */\n"] }, ""],
  ["a template's line that looks like a comment", { "src/cart.js": ["buyer", "seller"] }, "notes"],
  [
    "a comment that ends a statement",
    { "src/cart.js": ["return n + 1", "return //\nn + 1"] },
    "adds",
  ],
  ["a directive", { "src/text.js": ["export", "// @ts-nocheck\nexport"] }, "runs trims"],
  ["a function that nothing calls", { "src/rates.js": ["unused() {}", "unused() { 1; }"] }, ""],
  ["a new method", { "src/cart.js": ["  tax(", "  toString() {}\n  tax("] }, "adds notes taxes"],
  ["what a module's top level calls", { "src/rates.js": ["n * n", "n"] }, CART],
  ["what a suite's set-up calls", { "src/rates.js": ["7", "8"] }, CART],
  ["a process that a test starts", { "src/command.js": ["0", "1"] }, EVERY],
  ["a test", { "test/cart.js": ["add(1)", "add(2)"] }, "adds"],
  [
    "a new test",
    { "test/text.js": ['it("runs"', 'it("is new", () => {});\nit("runs"'] },
    "runs test/text.js trims",
  ],
  ["a new file of tests", { "test/new.js": `${IMPORTS}it("is new", () => {});\n` }, "test/new.js"],
  ["a deleted file of tests", { "test/text.js": null }, ""],
  ["a deleted source", { "src/text.js": null }, "runs trims"],
  ["documentation", { "README.md": "The shop\n" }, ""],
  ["a fixture that looks like documentation", { "test/data.md": "2\n" }, EVERY],
])("a change to %s", async (_, edits, titles) => {
  expect(titlesOf(await project.edited(edits, project.impact))).toBe(titles);
});

test("a constant is followed through a file that has no function, under its new names", async () => {
  const { rows } = await project.edited({ "src/rates.js": ["VAT = 2", "VAT = 3"] }, project.impact);
  expect(rows).toContainEqual({ name: "test/cart.js > cart > taxes", because: "src/rates.js" });
  expect(titlesOf({ rows })).toBe(CART);
});

test("an unknown file selects every test and is named, unless it is ignored", async () => {
  const diff = await project.edited({ "package.json": "{}" }, (bytes) => bytes);
  const all = await project.impact(diff);
  expect(titlesOf(all)).toBe(EVERY);
  expect(all.warnings).toEqual([expect.stringMatching(/^package.json: .*--ignore/)]);
  expect(await project.impact(diff, { ignore: ["*.json"] })).toEqual({ rows: [], warnings: [] });
});

test("the file on disk may be the old side", async () => {
  expect(titlesOf(await project.impact(await project.edited(ADD, (bytes) => bytes)))).toBe("adds");
});

test("what is not as it was recorded is said, and widens the selection", async () => {
  const diff = await project.edited(ADD, (bytes) => bytes);
  const withOther = (path, edit) => project.edited({ [path]: edit }, () => project.impact(diff));
  const same = await withOther("src/cart.js", ["buyer", "payer"]);
  expect(same.warnings).toEqual([expect.stringMatching(/^src\/cart.js: the diff does not fit/)]);
  expect(titlesOf(same)).toBe(CART);
  expect(titlesOf(await withOther("src/cart.js", ["n + 1", "n + 3"]))).toBe(EVERY);
  const other = await withOther("src/text.js", [".trim()", ""]);
  expect(other.warnings).toEqual([expect.stringMatching(/^src\/text.js: changed since/)]);
  expect(titlesOf(other)).toBe("adds trims");
});

test("a recording without hashes is held to its functions' lines", async () => {
  await output(
    "cp -r flow-out after; find after -name lines.jsonl | xargs sed -i '/\"hash\"/d'",
    project,
  );
  const ask = (diff) => project.impact(diff, { recording: "after" });
  expect(titlesOf(await project.edited(ADD, ask))).toBe("adds");
  const moved = { "src/cart.js": `\n\n\n\n${FILES["src/cart.js"]}` };
  const diff =
    "--- a/src/cart.js\n+++ b/src/cart.js\n@@ -9 +9 @@\n-    return n + 1;\n+    return n;\n";
  const result = await project.edited(moved, () => ask(Buffer.from(diff)));
  expect([titlesOf(result), result.warnings.length]).toEqual([CART, 1]);
});

test("the command writes rows, a table, arguments and a summary, from a directory or a pipe", async () => {
  const { stdout, stderr } = await project.edited(ADD, () =>
    sh(
      `git diff | flow-impact flow-out
      flow-cat -n --marks --lines flow-out | flow-impact --table --diff <(git diff)
      git diff | flow-impact --args node flow-out | xargs -0 -r node --test --test-reporter tap | grep -c 'ok .* adds$'`,
      project,
    ),
  );
  expect(stdout.split("\n")).toEqual([
    '{"name":"test/cart.js > cart > adds","because":"src/cart.js#Cart.add"}',
    expect.stringMatching(/^name +because$/),
    "test/cart.js > cart > adds  Cart.add (src/cart.js)",
    "1",
    "",
  ]);
  expect(stderr).toMatch(/^flow-impact: selected 1 of 6 tests, .* of .* \(\d+%\)\n/);
});

test("an empty diff is no change, and other text is an error", async () => {
  expect(await sh("flow-impact flow-out", project)).toMatchObject({ status: 0, stdout: "" });
  expect(await sh("echo hello | flow-impact flow-out", project)).toMatchObject({
    status: 1,
    stdout: "",
  });
  expect((await sh("flow-impact", project)).status).toBe(2);
});

test("a recording without a test is an error, and not an empty selection", async () => {
  const { status, stderr } = await sh(
    "flow-agent --target . --out after -- node src/command.js; flow-impact after",
    project,
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("has no test")]);
});

test("--untested lists the changed functions that were never called", async () => {
  // The recording is from after this change, which the reverse of an edit is.
  const edits = { ...ADD, "src/rates.js": ["export function unused() {}\n", ""] };
  const diff = await project.edited(edits, () => output("git diff -R", project));
  const { status, stdout } = await sh("flow-impact --untested flow-out", {
    ...project,
    input: diff,
  });
  expect(jsonLines(stdout)).toEqual([
    { count: 0, name: "src/rates.js#unused", file: "src/rates.js", line: 6 },
  ]);
  expect(status).toBe(1);
  const called = await project.edited(ADD, () => output("git diff -R", project));
  expect((await project.untested(Buffer.from(called))).rows).toEqual([]);
  await expect(project.edited(ADD, project.untested)).rejects.toThrow(/record the tests after/);
});
