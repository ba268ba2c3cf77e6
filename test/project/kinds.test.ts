import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MARK_TABLE, SPAN_TABLE } from "../../packages/flow-format/src/bytes/kinds.js";
import { filesUnder } from "../../scripts/workspace.js";
import { ROOT } from "../support/shell.js";

const JAVA = readFileSync(
  filesUnder(join(ROOT, "packages/flow-agent/jvm")).find((file) => file.endsWith("MarkKind.java")),
  "utf8",
);
const ROWS = Object.entries(MARK_TABLE);

/** `testBegins` for `TEST_BEGINS`. */
const camelCase = (name) =>
  name.toLowerCase().replaceAll(/_(.)/g, (_, first) => first.toUpperCase());

test("each kind of mark has a number of its own", () => {
  expect(new Set(ROWS.map(([, { number }]) => number)).size).toBe(ROWS.length);
});

test("the jar has the same kinds of mark", () => {
  const constants = [...JAVA.matchAll(/(\w+)\((\d+), File\.(\w+)\)/g)];
  expect(
    constants.map(([, name, number, file]) => [
      camelCase(name),
      Number(number),
      file.toLowerCase(),
    ]),
  ).toEqual(ROWS.map(([name, { number, file }]) => [name, number, file]));
});

test("the jar has the same kinds of span", () => {
  const constants = [...JAVA.matchAll(/(\w+)\("(\w+)", MarkKind\.(\w+), MarkKind\.(\w+)/g)];
  const numberOf = (name) => MARK_TABLE[camelCase(name)].number;
  expect(
    constants.map(([, kind, extra, begin, owner]) => [
      camelCase(kind),
      extra,
      numberOf(begin),
      numberOf(owner),
    ]),
  ).toEqual(
    Object.entries(SPAN_TABLE).map(([kind, row]) => [
      kind,
      row.extra,
      row.beginMark,
      row.ownerMark,
    ]),
  );
});

test("docs/formats.md has the same kinds of mark", () => {
  const [, section] = /^## Marks$(.*?)^## /ms.exec(
    readFileSync(join(ROOT, "docs/formats.md"), "utf8"),
  );
  const rows = [...section.matchAll(/^\| (\d+) +\| `(\w+)` +\| (\w+) +\| (\w*)/gm)];
  expect(
    rows.map(([, number, name, file, extra]) => [
      name,
      { number: Number(number), file, extra: extra || undefined },
    ]),
  ).toEqual(ROWS);
});

test("a span's marks belong to its extra", () => {
  for (const { extra, beginMark, ownerMark } of Object.values(SPAN_TABLE)) {
    expect(Object.values(MARK_TABLE)).toEqual(
      expect.arrayContaining([
        { number: beginMark, file: "spans", extra },
        { number: ownerMark, file: "thread", extra },
      ]),
    );
  }
});
