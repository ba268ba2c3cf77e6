import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { HAS_JVM, JDKS, limited, record, startRecording } from "../support/jvm.js";
import { counts, load, openCalls } from "../support/recordings.js";
import { directory, jsonLines, output, sh } from "../support/shell.js";

/** Ends app.Endings by itself, or with a signal once it is ready. If gated, that is when it is saved. */
async function end(how, gated, options, settings) {
  const signal = how.startsWith("SIG");
  const { out, child, done, printed } = startRecording(
    ["app.Endings", signal ? "wait" : how, gated ? "gated" : "free"],
    options,
    settings,
  );
  if (gated) {
    await expect
      .poll(() => counts(out), { timeout: 60_000 })
      .toMatchObject({ "Work.step": 1000, "Endings.pause": 1 });
    writeFileSync(join(out, "..", "go"), "");
  }
  if (signal) await printed("ready").then(() => child.kill(how));
  await done;
  return out;
}

describe.each(JDKS)("on JDK $version", (jdk) => {
  test.each(["return", "exit", "throw", "SIGTERM", "SIGINT"])(
    "nothing is missing after %s",
    async (how) => {
      const out = await end(how, false, "target=app.", { jdk });
      expect(await counts(out)).toMatchObject({ "Work.step": 1000, "Endings.inHook": 1000 });
      const { threads, warnings } = await load(out);
      const main = how === "return" || how === "throw" ? 0 : 1;
      expect(Object.fromEntries(threads.map(({ name, open }) => [name, open]))).toEqual({
        main,
        hook: 0,
        idler: 2,
      });
      expect(warnings).toEqual([]);
    },
  );

  test.each([
    ["halt", ""],
    ["crash", ""],
    ["SIGKILL", ""],
    ["SIGKILL", "compress=gzip"],
    ["SIGKILL", "format=jsonl"],
    ["SIGKILL", "pack=true"],
  ])("after %s %s, what was saved while it ran is there", async (how, option) => {
    const out = await end(how, true, `target=app.,${option}`, {
      jdk,
      prefix: limited("-c 0"),
      flags: ["-XX:+SuppressFatalErrorMessage"],
    });
    expect(await counts(out)).toMatchObject({ "Work.step": 1000, "Endings.idle": 1 });
    expect((await load(out)).warnings).toEqual([expect.stringContaining("cut short")]);
  });
});

test.skipIf(!HAS_JVM)("an interrupt of the agent's thread loses nothing", async () => {
  const { out, stderr } = await record(["app.Meddler", "interrupt"], "target=app.");
  expect(stderr).toBe("");
  expect((await counts(out))["Work.step"]).toBe(6_000_000);
});

describe.skipIf(!HAS_JVM)("a recording that stops", () => {
  test("opens in every tool after a kill, and each says that it was cut short", async () => {
    const out = await end("SIGKILL", true);
    for (const tool of [
      "cat -n",
      "count",
      "tree",
      "graph",
      `diff ${out}`,
      `encode --out ${out}2`,
    ]) {
      expect(await sh(`flow-${tool} ${out}`)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining("cut short"),
      });
    }
  });

  const expectOneMessage = ({ status, stdout, stderr }, cause) => {
    expect({ status, done: stdout.endsWith("done\n") }).toEqual({ status: 0, done: true });
    expect(stderr).toMatch(
      new RegExp(`^flow-agent: .*: recording stopped: .*${cause}.*; the program runs on\n$`),
    );
  };

  test.each(["", "format=jsonl", "compress=gzip", "pack=true"])(
    "at its limit stays within it: %s",
    async (option) => {
      const result = await record(["app.Work", "50000000"], `target=app.,limit=20k,${option}`);
      expectOneMessage(result, "limit");
      const size = Number(await output(`cat ${result.out}/thread* | wc -c`));
      expect(size).toBeLessThanOrEqual(20_480);
      expect(size).toBeGreaterThan(18_000);
      expect((await sh(`flow-count ${result.out}`)).stderr).toMatch(
        /^[^\n]*cut short at its size limit\n$/,
      );
    },
  );

  test.each(["", "pack=true"])(
    "when a write fails half way, keeps whole events: %s",
    async (more) => {
      const result = await record(["app.Work", "50000000"], `target=app.,format=jsonl,${more}`, {
        prefix: limited("-f 30000"),
      });
      expectOneMessage(result, "File too large");
      expect((await counts(result.out))["Work.step"]).toBeGreaterThan(1000);
      expect(await output(`tail -c 2 ${result.out}/thread*`)).toBe("}\n");
    },
  );

  test.runIf(JDKS[0]?.version < 20)("when the program stops the agent's thread", async () => {
    const result = await record(["app.Meddler", "stop"], "target=app.");
    expectOneMessage(result, "ThreadDeath");
    expect(readFileSync(join(result.out, "recording.jsonl"), "utf8")).not.toContain('"exit"');
  });

  test("when out cannot be made", async () => {
    const cwd = directory({ file: "" });
    expectOneMessage(await record("app.Work", `target=app.,out=${cwd}/file/out`), "cannot create");
  });

  test("when the JVM's locale cannot spell out", async () => {
    const cwd = directory();
    const prefix = ["env", "LC_ALL=C"];
    const result = await record("app.Work", `target=app.,out=${cwd}/josé`, { prefix });
    expectOneMessage(result, "locale cannot spell");
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("when out is deleted", async () => {
    const { out, done } = startRecording(["app.Server", "go"]);
    await expect
      .poll(() => counts(out).catch(() => ({})), { timeout: 30_000 })
      .toMatchObject({ "Work.step": 2 });
    // In one step, or the writer could add a file while the others go.
    renameSync(out, `${out}-gone`);
    writeFileSync(join(out, "..", "go"), "");
    expectOneMessage(await done, "(deleted|No such file)");
    expect(existsSync(out)).toBe(false);
  });
});

describe.each(JDKS)("on JDK $version, a program that recovers from running out of", (jdk) => {
  test.each([
    ["stack", { flags: ["-Xss256k"] }],
    ["stack", { flags: ["-Xss256k", "-Xint"] }],
    // That limit counts the writer's collections too, so when it strikes is up to the scheduler.
    ["heap", { flags: ["-Xmx16m", "-XX:-UseGCOverheadLimit"] }],
    ["files", { prefix: limited("-n 128") }],
  ])("%s has every call recorded, and a balanced trace", async (what, settings) => {
    const { out, stdout, stderr } = await record(["app.Exhaustion", what], "target=app.", {
      jdk,
      ...settings,
    });
    expect(stderr).toBe("");
    expect((await counts(out))["Exhaustion.counted"]).toBe(Number(stdout));
    expect(await openCalls(out)).toEqual([0]);
    expect(await output(`flow-tree --depth 2 ${out} | tail -1`)).toBe("    Exhaustion.after()\n");
  });
});

test.each(JDKS.filter(({ version }) => version > 8))(
  "on JDK $version, the classes for writing files are loaded before the program can fill the heap",
  async (jdk) => {
    const flags = ["-Xlog:class+load:stdout:tid"];
    const { stdout } = await record("app.Work", "target=app.", { jdk, flags });
    const loaders = stdout.match(/^\[\d+\](?= (app.Work|java.io.Random\S*|\S*misc.Blocker) )/gm);
    expect(new Set(loaders).size).toBe(1);
  },
);

// Java 24 has no security manager, which is how the program learns of each attempt.
test.each(JDKS.filter(({ version }) => version < 24))(
  "on JDK $version, a program that takes the last descriptor before each of the agent's files loses nothing",
  async (jdk) => {
    const cwd = directory({ report: "", "out/ids.properties": "" });
    const [out, report] = [join(cwd, "out"), join(cwd, "report")];
    const flags = jdk.version >= 12 ? ["-Djava.security.manager=allow"] : [];
    const { child, done } = startRecording(
      ["app.Rival", "go"],
      `target=app.Work,append=true,lines=true,report=${report}`,
      { jdk, out, prefix: limited("-n 128"), flags },
    );
    onTestFinished(() => child.kill());
    const recording = join(out, "process-2");
    await expect
      .poll(() => counts(recording).catch(() => ({})), { timeout: 60_000 })
      .toMatchObject({ "Work.step": 1 });
    writeFileSync(join(cwd, "go"), "");
    expect((await done).stderr.replace(/^WARNING.*\n/gm, "")).toBe("");
    expect((await load(recording)).warnings).toEqual([]);
    expect(readdirSync(out)).toEqual(["ids.properties", "process-2"]);
    expect(readFileSync(report, "utf8").trim().split("\n").sort()).toEqual([
      "ended\tjvm",
      "matched\t0",
      "recording\tprocess-2",
      "started\tjvm",
    ]);
  },
);

test.each(JDKS)(
  "on JDK $version, a class that loads near a stack overflow is recorded or reported",
  async (jdk) => {
    const settings = { jdk, flags: ["-Xint", "-Xss256k"] };
    const { out, stdout } = await record("app.DeepLoads", "target=app.DeepLoads$Copy", settings);
    const called = Object.keys(await counts(out, (key) => key.split("#")[0]));
    const journal = jsonLines(readFileSync(join(out, "recording.jsonl"), "utf8"));
    const skipped = journal.filter(({ type }) => type === "skipped").map(({ name }) => name);
    const loaded = stdout.trim().split("\n");
    expect(loaded.filter((name) => !called.includes(name) && !skipped.includes(name))).toEqual([]);
    expect(skipped).toContain(loaded[0]);
    expect(called).toContain(loaded.at(-1));
  },
);
