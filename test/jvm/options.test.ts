import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { HAS_JVM, JAR, record, startRecording } from "../support/jvm.js";
import { counts, load } from "../support/recordings.js";
import { ALL, directory, output } from "../support/shell.js";

const WORK = { "Work.main": 1, "Work.steps": 1, "Work.step": 3 };

describe.skipIf(!HAS_JVM)("options", () => {
  const files = directory({
    twoIds: "a#b()V=1\n\na#b()V=2\n",
  });

  test.each([
    ["", "target is missing"],
    ["target=app.,format=xml", "format must be binary or jsonl, not 'xml'"],
    ["target=app.,org.", "'org.' is not key=value"],
    ["target=app.,tragets=x", "unknown option 'tragets'"],
    ["target=app.,ids=/no/such/file", "/no/such/file"],
    [`target=app.,optimize=${files}`, "no recording here"],
    [`target=app.,ids=${files}/twoIds`, "twoIds:3: a#b()V has two IDs, 1 and 2"],
  ])("bad options leave the program unrecorded: %s", async (options, message) => {
    const { out, status, stdout, stderr } = await record("app.Work", options);
    expect({ status, stdout }).toEqual({ status: 0, stdout: "done\n" });
    expect(stderr).toContain(message);
    expect(existsSync(out)).toBe(false);
  });

  test("a target that matches nothing leaves nothing, and says what was loaded", async () => {
    const { out, stderr } = await record("app.Work", "target=ap.");
    expect(stderr).toMatch(/no method matched target=ap\.; loaded classes start with app\.\n/);
    expect(existsSync(out)).toBe(false);
  });

  test("exclude takes a method, and debug says so on stderr", async () => {
    const { out, stdout, stderr } = await record(
      "app.Work",
      "target=x+app.,exclude=y+app.Work#steps,debug=true",
    );
    expect(await counts(out)).toEqual({ "Work.main": 1, "Work.step": 3 });
    expect(stdout).toBe("done\n");
    expect(stderr).toContain("skipped app.Work#steps(I)V: excluded");
    expect(stderr).toContain("instrumented app.Work: 3 methods");
  });

  test("the classes of an option are defined only if it is on", async () => {
    const defined = async (options) => {
      const { stdout } = await record("app.Work", options, { flags: ["-verbose:class"] });
      return ["JUnit4", "Jdbc"].filter((name) => stdout.includes(`flowtools.agent.hooks.${name} `));
    };
    expect(await defined("target=app.,lines=true,throws=true,tests=true")).toEqual(["JUnit4"]);
    expect(await defined("target=app.,io=true")).toEqual(["JUnit4", "Jdbc"]);
  });

  test.runIf(ALL).each(["tests", "requests", "async", "io", "catches", "constructors", "time"])(
    "%s alone has its classes, also those that only the verifier loads",
    async (option) => {
      const { out, stderr } = await record("app.Work", `target=app.,${option}=true`, {
        flags: ["-Xverify:all"],
      });
      expect(stderr).toBe("");
      expect(await counts(out)).toMatchObject(WORK);
    },
  );

  test("new methods get the next free IDs, also after sparse and very large ones", async () => {
    const ids = "app.Work#step(I)I=2147483646\ngone.Class#m()V=0\n";
    const { out } = await record("app.Work", `target=app.,ids=${directory({ ids })}/ids`, {
      flags: ["-Xmx16m"],
    });
    expect(readFileSync(join(out, "ids.properties"), "utf8")).toBe(
      `${ids}app.Work#steps(I)V=2147483647\napp.Work#run()V=1\napp.Work#main([Ljava/lang/String;)V=2\n`,
    );
    expect(await counts(out)).toEqual(WORK);
  });

  test.each(["binary", "jsonl"])("compress=gzip is the same %s, by zcat", async (format) => {
    const main = ["app.Work", "1000000"];
    const plain = await record(main, `target=app.,format=${format}`);
    const zipped = await record(main, `target=app.,format=${format},compress=gzip`);
    await output(`zcat ${zipped.out}/thread-*.gz | cmp - ${plain.out}/thread-*`);
    expect((await counts(zipped.out))["Work.step"]).toBe(1_000_000);
  });
});

describe.skipIf(!HAS_JVM)("reusing out", () => {
  test("a new run replaces the whole recording, and no other file", async () => {
    const out = directory({
      "thread-99.flow": "stale",
      "thread-1.jsonl.gz": "stale",
      "ids.properties": "stale",
      "process-2/thread-1.flow": "stale",
      "process-3/thread-1.flow": "stale",
      "process-3/notes.txt": "mine",
      "thread-notes.flow": "mine",
    });
    await record("app.Work", "target=app.", { out });
    const left = readdirSync(out, { recursive: true }).filter(
      (name) => !/^thread-\d\.flow$/.test(name),
    );
    expect(left.sort()).toEqual([
      "ids.properties",
      "process-3",
      "process-3/notes.txt",
      "recording.jsonl",
      "thread-notes.flow",
    ]);
    expect(await counts(out)).toEqual(WORK);
  });

  test("append=true takes a process directory", async () => {
    const { out } = await record("app.Work", "target=app.,append=true");
    await record(["app.Work", "7"], "target=app.,append=true", { out });
    expect((await counts(join(out, "process-2")))["Work.step"]).toBe(7);
    expect((await counts(out))["Work.step"]).toBe(10);
  });

  test("a running recording is kept, and a killed one is replaced", async () => {
    const server = startRecording(["app.Server", "never"]);
    const { out } = server;
    await expect
      .poll(() => existsSync(join(out, "ids.properties")), { timeout: 30_000 })
      .toBe(true);
    await record("app.Work", "target=app.", { out });
    expect(await counts(join(out, "process-2"))).toEqual(WORK);
    server.child.kill("SIGKILL");
    await server.done;
    await record("app.Work", "target=app.", { out });
    expect(await counts(out)).toEqual(WORK);
  });

  test("processes that start together each get a directory", async () => {
    const out = join(directory(), "out");
    mkdirSync(out);
    const servers = [1, 2, 3, 4].map(() =>
      startRecording(["app.Server", "go"], "target=app.", { out }),
    );
    await expect.poll(() => existsSync(join(out, "process-4")), { timeout: 60_000 }).toBe(true);
    writeFileSync(join(out, "..", "go"), "");
    await Promise.all(servers.map(({ done }) => done));
    expect((await counts(out))["Work.step"]).toBe(28);
  });

  test("being listed twice records once", async () => {
    const other = join(directory(), "other");
    const flags = [`-javaagent:${JAR}=target=app.,out=${other}`];
    const { out, stderr } = await record("app.Work", "target=app.", { flags });
    expect(stderr).toContain("already recording");
    expect(await counts(out)).toEqual(WORK);
    expect((await load(out)).warnings).toEqual([]);
    expect(existsSync(other)).toBe(false);
  });
});
