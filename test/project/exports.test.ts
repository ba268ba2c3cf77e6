import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { filesUnder, PACKAGES } from "../../scripts/workspace.js";
import { ROOT } from "../support/shell.js";

const textOf = (path) => readFileSync(join(ROOT, path), "utf8");

/** The names in the braces of all that `pattern` finds: `{ a, type B as C }` has `a` and `C`. */
const namesIn = (text, pattern = /export (?:type )?\{([^}]*)\}/g) =>
  [...text.replaceAll(/\/\*.*?\*\//gs, "").matchAll(pattern)].flatMap(([, list]) =>
    list.split(",").flatMap((item) => /(\w+)\s*$/.exec(item)?.[1] ?? []),
  );

const RELEASED = JSON.parse(textOf("test/fixtures/released-exports.json"));
const DEPRECATED = namesIn(textOf("packages/flow-format/src/deprecated.ts"));

test.each([
  ["flow-format", ["index", "deprecated"]],
  ["flow-cli", ["index"]],
])("%s exports all that its release did", async (name, entries) => {
  const { values, types } = RELEASED[name];
  const dist = `packages/${name}/dist`;
  const exported = await import(pathToFileURL(join(ROOT, dist, "index.js")).href);
  expect(values.filter((value) => exported[value] === undefined)).toEqual([]);
  const declared = entries.flatMap((entry) => namesIn(textOf(`${dist}/${entry}.d.ts`)));
  expect(types.filter((type) => !declared.includes(type))).toEqual([]);
});

test("flow-format's README has every export that is not deprecated, and no other", () => {
  const readme = textOf("packages/flow-format/README.md").split("## From code")[1];
  const documented = [...readme.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  expect(documented.sort()).toEqual(namesIn(textOf("packages/flow-format/src/index.ts")).sort());
});

test("the product imports no deprecated name", () => {
  const sources = filesUnder(...PACKAGES).filter((file) =>
    /[\\/](src|page)[\\/].*(?<!\.test)\.tsx?$/.test(file),
  );
  const imported = sources.flatMap((file) =>
    namesIn(readFileSync(file, "utf8"), /\{([^}]*)\} from "flow-format"/g).map((name) => [
      name,
      file,
    ]),
  );
  expect(imported).not.toEqual([]);
  expect(imported.filter(([name]) => DEPRECATED.includes(name))).toEqual([]);
});
