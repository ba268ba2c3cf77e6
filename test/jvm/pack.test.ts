import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { classes, HAS_JVM, jdksFrom, record } from "../support/jvm.js";
import { counts, openCalls } from "../support/recordings.js";
import { ALL, directory, output, sh } from "../support/shell.js";

describe.skipIf(!HAS_JVM)("pack", () => {
  test.each(ALL ? ["", "format=jsonl", "compress=gzip"] : [""])(
    "holds what files do: %s",
    async (option) => {
      const options = `target=app.,throws=true,${option}`;
      const [loose, packed] = await Promise.all(
        ["", ",pack=true"].map((more) => record(["app.Thrower", "thousands"], options + more)),
      );
      expect(packed.stderr).toBe("");
      expect(readdirSync(packed.out)).toEqual([
        "ids.properties",
        "recording.jsonl",
        "threads.pack",
      ]);
      const journal = readFileSync(join(packed.out, "recording.jsonl"), "utf8");
      expect(journal).toMatch(
        /^\{"type":"start","version":2,.*\n.*"marks".*\n.*"selection".*\n.*"end".*\n$/,
      );
      const sums = [loose, packed].map(({ out }) => output(`flow-cat --marks ${out} | cksum`));
      expect(await sums[1]).toBe(await sums[0]);
    },
  );

  test("keeps busy threads apart, and is optimized from and replaced", async () => {
    const { out } = await record(["app.Threads", "busy"], "target=app.Work,pack=true");
    expect((await counts(out))["Work.step"]).toBe(16_000_000);
    expect(await openCalls(out)).toEqual(Array(16).fill(0));
    const ranked = await output(`flow-count ${out} | flow-remap`);
    await record(["app.Work", "1"], `target=app.Work,optimize=${out}`, { out });
    expect(readdirSync(out)).toEqual(["ids.properties", "recording.jsonl", "thread-1.flow"]);
    expect(readFileSync(join(out, "ids.properties"), "utf8")).toBe(ranked);
  });

  test("the launcher passes it on, and counts the threads", async () => {
    const cwd = directory();
    const run = `flow-agent --target app. --pack -- java -cp ${classes()} app.Threads odd`;
    expect((await sh(run, { cwd })).stderr).toContain("recorded 2 threads in flow-out");
    expect(await output("flow-tree --thread '*script*' flow-out", { cwd })).toContain("Work.step");
    expect(readdirSync(join(cwd, "flow-out"))).toContain("threads.pack");
  });

  test.for(ALL ? jdksFrom(21) : [])(
    "on JDK $version takes 100,000 virtual threads at once",
    async (jdk) => {
      const options = "target=app.Work,pack=true,throws=true,tests=true";
      const { out, stderr } = await record(["app.Threads", "virtual"], options, {
        jdk,
        flags: ["-Xmx256m"],
      });
      expect(stderr).toBe("");
      expect((await counts(out))["Work.step"]).toBe(200_000);
      expect(await openCalls(out)).toEqual(Array(100_000).fill(0));
    },
  );

  test.runIf(ALL)("without it, the limit counts the blocks that small files take", async () => {
    const { out, stderr } = await record(["app.Threads", "short"], "target=app.Work,limit=100k");
    expect(stderr).toContain("limit");
    expect(readdirSync(out).filter((name) => name.startsWith("thread-"))).toHaveLength(2 + 24);
  });
});
