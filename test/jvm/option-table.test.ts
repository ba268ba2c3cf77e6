import { delimiter } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { jarValues, optionText } from "../../packages/flow-agent/src/launcher/java-environment.js";
import { ROWS } from "../../packages/flow-agent/src/node/shared/options.js";
import { BRIEF, classes, HAS_JVM, JAR, JDKS } from "../support/jvm.js";
import { directory, run } from "../support/shell.js";

const WANTED = ROWS.filter(({ readBy = "jvm" }) => readBy === "jvm");
const UNLIMITED = `${2n ** 63n - 1n}`;

/** The jar's rows, but for `report`, which is the launcher's own. */
async function jarRows(options) {
  const path = JAR + delimiter + classes();
  const argv = [JDKS[0].java, ...BRIEF, "-cp", path, "oracle.OptionRows", options];
  const { stdout, stderr } = await run(argv);
  expect(stderr).toBe("");
  return stdout
    .trim()
    .split("\n")
    .map((line) => line.split("\t"))
    .map(([name, kind, value, isExtra, isStartOnly]) => ({
      name,
      kind,
      value,
      isExtra,
      isStartOnly,
    }))
    .filter(({ name }) => name !== "report");
}

const byName = (rows, pick) => Object.fromEntries(rows.map((row) => [row.name, pick(row)]));

describe.skipIf(!HAS_JVM)("the jar's table of options and the launcher's", () => {
  let rows;
  beforeAll(async () => {
    // Without `time` the interval is 0, and without `paused` a target is needed.
    rows = await jarRows("paused=true,time=true");
  });

  test("have the same names and kinds", () => {
    expect(byName(rows, (row) => row.kind)).toEqual(byName(WANTED, (row) => row.kind));
  });

  test("have the same defaults, but every switch of the jar is off", () => {
    const absent = { prefixes: "[]", paths: "[]", size: UNLIMITED, duration: UNLIMITED };
    const defaults = byName(WANTED, ({ kind, default: value }) => {
      if (kind === "switch") return "false";
      return typeof value === "number" ? value.toFixed(1) : (value ?? absent[kind] ?? "null");
    });
    expect(byName(rows, (row) => row.value)).toEqual({ ...defaults, paused: "true", time: "true" });
  });

  test("agree on what a window takes", () => {
    expect(byName(rows, (row) => row.isStartOnly)).toEqual(
      byName(WANTED, (row) => `${row.startOnly ?? false}`),
    );
  });

  test("list the same extras in the same order", () => {
    const extras = WANTED.filter((row) => row.extra).sort((a, b) => a.extra - b.extra);
    expect(rows.filter((row) => row.isExtra === "true").map((row) => row.name)).toEqual(
      extras.map((row) => row.name),
    );
  });

  test("the jar reads each value as the launcher meant it", async () => {
    const at = directory();
    /** By kind: a value, and how the jar prints it. */
    const samples = {
      switch: [true, "true"],
      prefixes: [["a/b,c", "d+e"], "[a.b,c, d+e]"],
      path: [`${at}/a=b`, `${at}/a=b`],
      paths: [[`${at}/a b`, `${at}/c+d`], `[${at}/a b, ${at}/c+d]`],
      directory: [`${at}/100%`, `${at}/100%`],
      size: [1536, "1536"],
      duration: [2.5, "2500000"],
      interval: [0.25, "0.25"],
    };
    const sampleOf = ({ kind, choices, default: usual }) =>
      samples[kind] ?? Array(2).fill(choices.find((choice) => choice !== usual));
    const values = await jarValues(
      byName(WANTED, (row) => sampleOf(row)[0]),
      directory(),
    );
    expect(byName(await jarRows(optionText(values)), (row) => row.value)).toEqual(
      byName(WANTED, (row) => sampleOf(row)[1]),
    );
  });
});
