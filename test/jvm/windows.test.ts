import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readJournal } from "flow-format";
import { describe, expect, onTestFinished, test } from "vitest";
import { controlDirectory, oddDirectory } from "../support/control.js";
import { HAS_JVM, JAR, JDKS, jarOf } from "../support/jvm.js";
import {
  control,
  eventually,
  openWindow,
  startForTest,
  startRunning,
} from "../support/jvm-windows.js";
import { openWindow as openFromLauncher } from "../support/node-windows.js";
import { counts, load, openCalls } from "../support/recordings.js";
import { ALL, directory, jsonLines, output, sh } from "../support/shell.js";
import { SUITES, slices } from "../support/suites.js";

const SHOP = "target=app.Running$Shop";
const BANK = "target=app.Running$Bank";
const SOLD = { "Running$Shop.sell": 1, "Running$Shop.price": 1 };
const PAID = { "Running$Bank.pay": 1, "Running$Bank.fee": 1 };

const withoutWarning = (stderr) => stderr.replace(/^WARNING: .*\n/gm, "");
const agentThreads = (program) => eventually(() => program.ask("threads"));

describe.skipIf(!HAS_JVM).each(JDKS)("windows on JDK $version", (jdk) => {
  const seesProbes = jdk.version > 8;

  test("one follows another, and each leaves the program as it was", async () => {
    const program = await startRunning({ jdk });
    const first = await openWindow(program, `${SHOP}+app.Running$Greeter,proxies=true`);
    expect(await program.ask("work")).toBe("18");
    expect(await program.ask("late")).toBe("1hi");
    if (seesProbes) expect(await program.ask("probes")).toBe("true true");
    expect(await program.ask("block")).toBe("blocked");
    expect(await control(program, `${BANK},out=out`).done).toMatchObject({
      status: 1,
      stderr: `flow-agent: process ${program.pid} is already recording\n`,
    });
    const { status, stdout, stderr } = await first.stop();
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    expect(stderr).toMatch(/^flow-agent: recorded 1 thread in out \(\d+ B of traces\)\n$/);
    expect(await counts(first.out)).toMatchObject({
      ...SOLD,
      "Running$Shop$Late.come": 1,
      "Running$Greeter.greet": 1,
    });
    if (seesProbes) expect(await program.ask("probes")).toBe("false false");
    expect(await program.ask("names")).toBe("amount");
    await agentThreads(program).toBe("[]");
    expect(existsSync(controlDirectory(program.pid))).toBe(false);

    // The blocked thread goes on in the first window's code, with the first window's IDs.
    const second = await openWindow(program, `${BANK}+app.Running$Shop,format=jsonl`);
    await program.ask("unblock");
    await program.ask("work");
    await second.stop();
    expect(await counts(second.out)).toEqual({ ...SOLD, ...PAID, "Running$Bank.fee": 2 });
    expect((await load(second.out)).warnings).toEqual([]);
    expect(await program.ask("names")).toBe("amount");
    expect(withoutWarning((await program.exit()).stderr)).toBe("");
  });

  test("50 threads are deep in calls as it opens and closes", async () => {
    const program = await startRunning({ jdk, threads: 50 });
    const indented = (names) => names.map((name, i) => `${"  ".repeat(i)}${name}\n`).join("");
    const dive = [
      "Running$Deep.top",
      ...Array(40).fill("Running$Deep.down"),
      "Running$Deep$Floor.<init>",
      "Running$Deep$Ground.<init>",
      "Running$Deep.rest",
    ];
    for (const extra of [
      "throws=true,time=true",
      ...(ALL ? ["compress=gzip", "format=jsonl"] : []),
    ]) {
      const window = await openWindow(
        program,
        `target=app.Running$Deep,constructors=true,${extra}`,
      );
      await program.ask("rounds");
      expect((await window.stop()).stderr).toContain("recorded 50 threads");
      const { threads, warnings } = await load(window.out);
      expect(warnings).toEqual([]);
      expect(threads.map(({ open }) => open)).toEqual(Array(50).fill(0));
      for (const { tree } of threads) {
        // Only the first dive can lack its top, and only the last its bottom.
        const [head, ...dives] = tree.split(/^(?=Running\$Deep\.top)/m);
        const part = dive.slice(dive.length - (head.split("\n").length - 1));
        expect(head).toBe(indented(part));
        expect(indented(dive).startsWith(dives.pop() ?? "")).toBe(true);
        expect(dives).toEqual(dives.map(() => indented(dive)));
      }
      const shown = await sh(`flow-cat --marks ${window.out}`);
      expect(shown.stdout).not.toContain("threw");
      if (extra.includes("throws")) expect(shown.stderr).toBe("");
    }
  });

  test.runIf(ALL && jdk.version >= 11)(
    "each marks requests in a server that is running",
    async () => {
      const path = [SUITES, ...["tomcat10", "tomcat10Annotations", "junit6"].map(jarOf)].join(
        delimiter,
      );
      const argv = [jdk.java, "-cp", path, "jakartaweb.Serving"];
      const server = { jdk, ...startForTest(argv, { cwd: directory() }) };
      const [, port] = /port (\d+)/.exec(await server.printed("."));
      const get = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).status;
      const options = "target=app.,requests=true";
      expect(await get("/owners")).toBe(201);

      const first = await openWindow(server, options);
      const inFlight = get("/many/3");
      await server.printed("1 waiting");
      await first.stop();
      const begun = await output(`flow-count --by request ${first.out}`);
      expect(jsonLines(begun)).toEqual([{ count: 1, name: "GET /many/3" }]);

      const second = await openWindow(server, options);
      const statuses = await Promise.all([inFlight, ...Array(29).fill("/many/0").map(get)]);
      expect(statuses).toEqual(Array(30).fill(200));
      await second.stop();
      const { byName, unowned } = await slices(second.out, "request");
      expect(byName).toEqual({ "GET /many/0": `200:${" guard".repeat(29)}` });
      expect(unowned).toEqual(["add", "add", "add"]);
    },
  );

  test("a paused JVM writes nothing, and is woken many times with no attach", async () => {
    const agent = `-javaagent:${JAR}=paused=true,${SHOP},out=own,lines=true`;
    const program = await startRunning({ jdk, flags: [agent, "-XX:+DisableAttachMechanism"] });
    if (seesProbes) expect(await program.ask("probes")).toBe("false false");
    expect(existsSync(join(program.cwd, "own"))).toBe(false);
    expect(existsSync(controlDirectory(program.pid))).toBe(false);

    const noAttachApi = seesProbes ? ["--limit-modules", "java.instrument"] : [];
    const first = await openWindow(program, BANK, { flags: noAttachApi });
    await program.ask("work");
    await first.stop();
    expect(await counts(first.out)).toEqual(PAID);
    expect(readdirSync(first.out)).toContain("lines.jsonl");

    const { status, stderr } = await control(program, "duration=50ms").done;
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: `flow-agent: recorded 0 threads in ${program.cwd}/own (0 B of traces); methods matched, but none was called\n`,
    });
    await agentThreads(program).toBe("[flow-agent-wait]");
    expect((await program.exit()).stderr).toBe("");
  });
});

describe.skipIf(!HAS_JVM)("the launcher's --pid", () => {
  test("attaches with its own defaults, and passes on the jar's refusals", async (context) => {
    const program = await startRunning();
    const [pid, cwd] = [`${program.pid}`, directory()];
    expect(await sh(`flow-agent --pid ${pid}`, { cwd })).toMatchObject({
      status: 2,
      stderr: "flow-agent: target is missing; see flow-agent --help\n",
    });
    const window = await openFromLauncher(
      { pid, context },
      "--target",
      "app.Running$Shop",
      "--time",
    );
    await program.ask("work");
    expect(await sh(`flow-agent --pid ${pid} --target app.`, { cwd })).toMatchObject({
      status: 1,
      stderr: `flow-agent: process ${pid} is already recording\n`,
    });
    expect(await window.close()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/\nflow-agent: recorded 1 thread in w \(\d+ B of traces\)\n$/),
    });
    expect(await counts(window.out)).toEqual(SOLD);
    expect(readJournal(window.out).extras).toEqual(["lines", "throws", "tests", "time"]);
    await agentThreads(program).toBe("[]");
  });

  test("wakes a JVM that it started paused, with that start's options", async (context) => {
    const prefix = [
      "flow-agent",
      "--paused",
      "--bare",
      "--pack",
      "--target=app.Running$Bank",
      "--",
    ];
    const program = await startRunning({ prefix, flags: ["-XX:+DisableAttachMechanism"] });
    const [pid] = (await output(`cat /proc/${program.pid}/task/*/children`)).split(" ");
    onTestFinished(() => sh(`kill ${pid}`));
    const window = await openFromLauncher({ pid, context });
    await program.ask("work");
    expect((await window.close()).status).toBe(0);
    expect(await counts(window.out)).toEqual(PAID);
    expect(readdirSync(window.out)).toEqual(["ids.properties", "recording.jsonl", "threads.pack"]);
    expect(existsSync(join(program.cwd, "flow-out"))).toBe(false);
  });
});

describe.skipIf(!HAS_JVM)("a window ends", () => {
  test("by itself when its controller is killed", async () => {
    const program = await startRunning({ threads: 2 });
    const window = await openWindow(program, "target=app.Running$Deep");
    await program.ask("rounds");
    window.child.kill("SIGKILL");
    await eventually(() => existsSync(controlDirectory(program.pid))).toBe(false);
    const { threads, warnings } = await load(window.out);
    expect({ open: threads.map(({ open }) => open), warnings }).toEqual({
      open: [0, 0],
      warnings: [],
    });
    await agentThreads(program).toBe("[]");
  });

  test("at its limit, with every call closed", async () => {
    const program = await startRunning({ threads: 5 });
    const forms = ["format=jsonl,limit=50k", "pack=true,time=true,throws=true,limit=2k"];
    const more = ["limit=14k", "compress=gzip,limit=14k", "pack=true,compress=gzip,limit=2k"];
    for (const form of ALL ? [...forms, ...more] : forms) {
      const { out, done } = control(program, `target=app.Running$Deep,out=out,${form}`);
      expect((await done).stderr).toContain("it was cut short");
      expect(new Set(await openCalls(out)), form).toEqual(new Set([0]));
    }
  });

  test("at its limit, with nothing matched, on an error, and with the program", async () => {
    const program = await startRunning({ threads: 2 });
    const limited = await control(program, "target=app.,out=out,limit=100").done;
    expect(limited.status).toBe(0);
    expect(limited.stderr).toMatch(/limit of 100 bytes was reached.*\n.*; it was cut short\n$/);

    const none = control(program, "target=com.none.,out=out,duration=10ms");
    expect((await none.done).stderr).toMatch(
      /no method matched; loaded classes start with .*app\./,
    );
    expect(existsSync(none.out)).toBe(false);

    const partly = await control(program, `${SHOP}+typo.,out=out,duration=10ms`).done;
    expect(partly.stderr).toMatch(/; no method matched target=typo\.\n$/);

    const deleted = await openWindow(program, SHOP);
    await output(`mv ${deleted.out} ${deleted.out}-gone`);
    expect(await deleted.done).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("recording stopped"),
    });

    const last = await openWindow(program, `${SHOP},pack=true`, { cwd: oddDirectory() });
    await program.ask("work");
    expect(await program.exit()).toMatchObject({ status: 0, stderr: "" });
    expect(await last.done).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/has ended\n.*recorded 1 thread in out \(\d+ B of traces\)\n$/),
    });
    expect(await counts(last.out)).toEqual(SOLD);
    expect(existsSync(controlDirectory(program.pid))).toBe(false);
  });

  test("at the duration of an ordinary run, which can then be attached to", async () => {
    const out = join(directory(), "out");
    // The scan makes a recording even if no class is loaded in time.
    const flags = [`-javaagent:${JAR}=target=app.,out=${out},duration=300ms,scan=.`];
    const program = await startRunning({ flags });
    await agentThreads(program).toBe("[]");
    expect(readJournal(out).end).toBe("exit");
    const { threads, warnings } = await load(out);
    expect({ open: threads.filter(({ open }) => open > 0), warnings }).toEqual({
      open: [],
      warnings: [],
    });

    const window = await openWindow(program, BANK);
    await program.ask("work");
    await window.stop();
    expect(await counts(window.out)).toEqual(PAID);
  });
});
