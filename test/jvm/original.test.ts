import { copyFileSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { classes, HAS_JVM, JAR, JDKS, jarOf, record } from "../support/jvm.js";
import { directory, ORIGINAL, output } from "../support/shell.js";

const SHAPES_IDS = join(ORIGINAL, "shapes", "ids.properties");

const sortedIds = (path) => readFileSync(join(path, "ids.properties"), "utf8").split("\n").sort();

/** Thread IDs differ between JDKs, so the traces are compared in order of ID. */
const traces = (path) =>
  readdirSync(path)
    .filter((name) => name.startsWith("thread-"))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((name) => readFileSync(join(path, name)).toString("hex"));

describe.each(JDKS.filter(({ version }) => version >= JDKS[0].version))(
  "on JDK $version",
  (jdk) => {
    test.each([
      ["shapes", "format=binary"],
      ["shapes-jsonl", "format=jsonl"],
      ["shapes-optimized", `ids=${join(ORIGINAL, "shapes-optimized", "ids.properties")}`],
    ])("Shapes gives the original's bytes: %s", async (name, option) => {
      const { out, stderr } = await record("demo.Shapes", `target=demo.,${option}`, { jdk });
      expect(stderr).toBe("");
      expect(traces(out)).toEqual(traces(join(ORIGINAL, name)));
      expect(sortedIds(out)).toEqual(sortedIds(join(ORIGINAL, name)));
    });
  },
);

describe.skipIf(!HAS_JVM)("the jar", () => {
  test("is small, is Java 8 bytecode, and shows the application no class of ASM's", async () => {
    expect(statSync(JAR).size).toBeLessThan(500_000);
    const cwd = directory();
    await output(`jar xf "${JAR}"`, { cwd });
    const files = readdirSync(cwd, { recursive: true }).filter((name) => name.endsWith(".class"));
    expect(files.filter((name) => !/^(flowtools\/agent\/|java\/lang\/Flow)/.test(name))).toEqual(
      [],
    );
    expect(Math.max(...files.map((name) => readFileSync(join(cwd, name)).readUInt16BE(6)))).toBe(
      52,
    );
  });

  test("instruments the same methods of H2 as the original", async () => {
    const libraries = [jarOf("h2")];
    const { out } = await record(["oracle.Verifier", ...libraries], "target=org.h2.", {
      libraries,
    });
    const keys = (path) => sortedIds(path).map((line) => line.replace(/=\d+$/, ""));
    const theirs = keys(join(ORIGINAL, "h2"));
    const loaded = new Set(theirs.map((key) => key.split("#")[0]));
    expect(keys(out).filter((key) => loaded.has(key.split("#")[0]))).toEqual(theirs);
  });

  test("works when copied and renamed", async () => {
    const jar = join(directory(), "größe, a+b.jar");
    copyFileSync(JAR, jar);
    const { out } = await record("demo.Shapes", "target=demo.", { jar });
    expect(traces(out)).toEqual(traces(join(ORIGINAL, "shapes")));
  });

  test("takes the original's three steps as typed", async () => {
    const cwd = directory();
    const java = (options) =>
      `java -javaagent:${JAR}=target=demo.,${options} -cp ${classes()} demo.Shapes`;
    await output(java(`out=${cwd}/flow/`));
    await output(java(`optimize=${cwd}/flow/,out=${cwd}/optimized-flow/`));
    await output(java(`ids=${cwd}/optimized-flow/ids.properties,out=${cwd}/flow-2/`));
    const ranked = await output("flow-count flow | flow-remap", { cwd });
    expect(ranked).toMatch(/^demo.Shapes#down\(I\)I=0\n/);
    expect(readFileSync(join(cwd, "flow-2", "ids.properties"), "utf8")).toBe(ranked);
    expect(traces(join(cwd, "flow-2"))).toEqual(traces(join(cwd, "optimized-flow")));
    await output("flow-diff flow flow-2", { cwd });
  });

  test("optimize= gives the mapping of flow-count | flow-remap, even in out", async () => {
    const cwd = directory();
    const ranked = await output(
      `cp -r ${ORIGINAL}/shapes-jsonl in; cp -r ${ORIGINAL}/h2 in/process-2
      flow-encode --compress gzip --out in/process-3 ${ORIGINAL}/h2
      truncate -s 4000 in/process-3/thread-1.flow.gz
      flow-count in | flow-remap`,
      { cwd },
    );
    const out = join(cwd, "in");
    await record("app.Work", `target=app.,optimize=${out},ids=/not/read`, { out });
    expect(readFileSync(join(out, "ids.properties"), "utf8").slice(0, ranked.length)).toBe(ranked);
  });

  test("the jar and the tools read a mapping that Properties.store saved", async () => {
    const cwd = directory();
    await output(`java -cp ${classes()} oracle.Resave bytes ${SHAPES_IDS} > saved`, { cwd });
    const { out } = await record("demo.Shapes", `target=demo.,ids=${cwd}/saved`);
    expect(sortedIds(out)).toEqual(sortedIds(join(ORIGINAL, "shapes")));
    const counted = await output(`flow-count --ids saved ${out}`, { cwd });
    expect(counted).toBe(await output(`flow-count ${ORIGINAL}/shapes`));
  });
});
