import { describe, expect, test } from "vitest";
import { crowdedDirectory } from "../support/crowded.js";
import { JDKS, jdksFrom, limited, record } from "../support/jvm.js";
import { counts, load, openCalls } from "../support/recordings.js";
import { ALL } from "../support/shell.js";

test.for([
  ...JDKS.map((jdk) => ({ jdk, kind: "platform", args: [] })),
  ...jdksFrom(21).map((jdk) => ({ jdk, kind: "virtual", args: ["virtual"] })),
])("on JDK $jdk.version, an ended $kind thread can be collected at once", async ({ jdk, args }) => {
  const { out, stdout, stderr } = await record(["app.Threads", "heavy", ...args], "target=app.", {
    jdk,
    flags: ["-Xmx48m"],
  });
  expect({ stdout, stderr }).toEqual({ stdout: "main was collected\n", stderr: "" });
  expect((await counts(out))["Work.step"]).toBe(100);
  expect(await openCalls(out)).toEqual(Array(101).fill(0));
});

describe.each(JDKS)("on JDK $version", (jdk) => {
  const scarce = { jdk, prefix: limited("-n 256"), flags: ["-Xmx256m"] };
  const hasVirtual = jdk.version >= 21;

  test.for(
    [
      { name: "20,000 short threads", args: ["short"], threads: 20_000, steps: 20_000 },
      { name: "16 busy threads", args: ["busy"], threads: 16, steps: 16_000_000 },
      {
        name: "100,000 virtual threads at once",
        args: ["virtual"],
        threads: 100_000,
        steps: 200_000,
        virtual: true,
      },
      {
        name: "16 busy virtual threads",
        args: ["busy", "virtual"],
        threads: 16,
        steps: 16_000_000,
        virtual: true,
      },
    ].filter(({ virtual, threads }) => (hasVirtual || !virtual) && (ALL || threads < 10_000)),
  )("takes $name, with 256 files and 256 MB", async ({ args, threads, steps }) => {
    const { out, stdout, stderr } = await record(["app.Threads", ...args], "target=app.Work", {
      ...scarce,
      out: crowdedDirectory(),
    });
    const advice = /^flow-agent: [^\n]*over 10,000 files; the option pack [^\n]*\n$/;
    expect(stdout).toBe("done\n");
    expect(stderr).toMatch(threads > 10_000 ? advice : /^$/);
    expect((await counts(out))["Work.step"]).toBe(steps);
    expect(await openCalls(out)).toEqual(Array(threads).fill(0));
  });

  test.runIf(ALL)(
    "a thread keeps its interrupt and its permit while it waits for the writer",
    async () => {
      const { out, stdout } = await record(
        ["app.Threads", "interrupted"],
        "target=app.,format=jsonl,compress=gzip",
        { jdk },
      );
      expect(stdout).toBe("interrupted true\ndone\n");
      expect((await counts(out))["Work.step"]).toBe(10_000_000);
    },
  );

  test("a thread may override getId and have any name", async () => {
    const { out } = await record(["app.Threads", "odd"], "target=app.", { jdk });
    const { threads } = await load(out);
    expect(threads[1]).toMatchObject({
      name: '</script><b>"a;b\\\x1b[31m',
      tree: "Work.run\n  Work.step\n",
    });
  });
});
