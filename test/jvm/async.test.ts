import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { HAS_JVM, JDKS, record, startRecording, unrecorded } from "../support/jvm.js";
import { openWindow, startForTest } from "../support/jvm-windows.js";
import { ALL, directory } from "../support/shell.js";
import { callsByCause, callsInOrder, compileTasks, taskProgram } from "../support/task-programs.js";

const OPTIONS = "target=app.,async=true";

/** With one worker, the common pool would give way to a thread for each stage. */
const WORKERS = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=3";

describe.runIf(HAS_JVM)("a random program of threads, pools, futures and streams", () => {
  let program: ReturnType<typeof taskProgram>;
  beforeAll(() => {
    program = taskProgram(ALL ? 1000 : 120);
  });
  const MORE = ["", ",pack=true,compress=gzip,time=true,throws=true", ",duration=10m,format=jsonl"];
  const cases = JDKS.filter(({ version }) => version >= 17).flatMap((jdk) =>
    MORE.slice(0, ALL ? 3 : 1).map((more) => [jdk.version, more, jdk] as const),
  );

  test.each(cases)("has each call under its cause, on JDK %s%s", async (_, more, jdk) => {
    const flags = [WORKERS, "-XX:+UnlockDiagnosticVMOptions", "-XX:+BytecodeVerificationLocal"];
    const { out, status, stderr } = await record(
      "app.Random",
      `${OPTIONS},exclude=app.Random#main${more}`,
      { jdk, flags, libraries: [program.classes] },
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(await callsByCause(out)).toEqual({ calls: program.calls, warnings: [] });
  });
});

const CORNERS = `>first*19 >second*7
  >unclear*2 second>unclear first>sameCause*2 first>startedOnce
  first>withdrawn second>withdrawn second>madeEarlier
  >worker first>inWorker second>inWorker >inTimer first>wrapped
  first>beforeLoop*4 >fromQueue >selected >accepted first>afterResult
  first>helped >helpedWithNoCause second>afterHelping first>traced`
  .split(/\s+/)
  .flatMap((word) => Array(Number(word.split("*")[1] ?? 1)).fill(word.split("*")[0]))
  .sort();

describe.runIf(HAS_JVM && ALL).each(JDKS.filter(({ version }) => version >= 17))(
  "on JDK $version",
  (jdk) => {
    let settings: { jdk: typeof jdk; libraries: string[] };
    beforeAll(() => {
      settings = { jdk, libraries: compileTasks() };
    });

    test("no task gets a wrong cause, and the program and its traces stay as they are", async () => {
      const unseen = ["#main", "#run", "$1#run"].map((name) => `app.Corners${name}`).join("+");
      const options = `target=app.,exclude=${unseen}`;
      const [plain, without, { out, status, stdout, stderr }] = await Promise.all([
        unrecorded("app.Corners", settings),
        record("app.Corners", options, settings),
        record("app.Corners", `${options},async=true`, settings),
      ]);
      expect(plain.stdout).toMatch(/^removed true\nhanded back true\ntraced:/);
      expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: plain.stdout, stderr: "" });
      expect(await callsByCause(out)).toEqual({ calls: CORNERS, warnings: [] });

      const contents = (path: string) => ({
        traces: readdirSync(path)
          .filter((name) => name.endsWith(".flow"))
          .map((name) => readFileSync(join(path, name), "hex"))
          .sort(),
        threads: readFileSync(join(path, "recording.jsonl"), "utf8")
          .match(/"name":".*?"/g)
          ?.sort(),
      });
      expect(contents(out)).toEqual(contents(without.out));
      expect(contents(out).threads).toContain('"name":"renamed"');
    });

    test("tasks stand in the order in which they were handed over", async () => {
      const { out } = await record("app.Reversed", OPTIONS, settings);
      const { calls } = await callsInOrder(out);
      expect(calls).toEqual([">main", "main>early", "main>late", ...Array(300).fill("main>many")]);
    });

    test("parallel tests get the calls that they hand to one pool", async () => {
      const parallel = [
        "enabled=true",
        "mode.default=concurrent",
        "config.strategy=fixed",
        "config.fixed.parallelism=3",
      ].map((setting) => `--config=junit.jupiter.execution.parallel.${setting}`);
      const main = ["app.Sharing", "execute", ...parallel, "-c", "app.Sharing"];
      const { out, status } = await record(main, `${OPTIONS},tests=true`, settings);
      expect(status).toBe(0);
      expect((await callsByCause(out)).calls).toEqual([
        ">adds in app.Sharing#adds",
        ">main",
        ">removes in app.Sharing#removes",
        "adds>add in app.Sharing#adds",
        "removes>remove in app.Sharing#removes",
      ]);
    });

    test.each([true, false])(
      "Tomcat's handlers are outermost, with requests=%s",
      async (requests) => {
        const { out, status } = await record(
          "app.Mailing",
          `${OPTIONS},requests=${requests}`,
          settings,
        );
        const [later, mail] = ["later", "mail"].map((path) => (requests ? ` in GET /${path}` : ""));
        expect(status).toBe(0);
        expect(await callsByCause(out)).toEqual({
          calls: [
            `>doGet${later}`,
            `>doGet${mail}`,
            ">main",
            `doGet>answer${later}`,
            `doGet>mail${mail}`,
          ],
          warnings: [],
        });
      },
    );

    test("each window follows an idle worker, and tells of a cause from before it", async () => {
      const cwd = directory();
      const argv = [jdk.java, "-cp", settings.libraries.join(delimiter), "app.Queued"];
      const program = { ...startForTest(argv, { cwd }), jdk };
      await program.printed("waits for 1");
      for (const round of [1, 2]) {
        const window = await openWindow(program, OPTIONS);
        writeFileSync(join(cwd, `go-${round}`), "");
        await program.printed(`waits for ${round + 1}`);
        await window.stop();
        expect(await callsByCause(window.out)).toEqual({
          calls: [">handOver", ">stage", "handOver>task"],
          warnings: ["1 call is outermost, since the cause is not in the recording"],
        });
      }
    });

    test("two million tasks, of which some never run, fit in a small heap", async () => {
      const flags = ["-Xmx24m", "-XX:+ExitOnOutOfMemoryError"];
      const result = await record(["app.Endless", "2000"], OPTIONS, { ...settings, flags });
      expect(result).toMatchObject({ status: 0, stdout: "busy\n", stderr: "" });
    });

    test.each(["a kill", "the limit"])("%s leaves no call under a wrong one", async (end) => {
      const isKilled = end === "a kill";
      const { out, child, printed, done } = startRecording(
        ["app.Endless", isKilled ? "1000000" : "200"],
        isKilled ? OPTIONS : `${OPTIONS},limit=500k`,
        settings,
      );
      if (isKilled) {
        await printed("busy");
        child.kill("SIGKILL");
      }
      await done;
      const kinds = new Set((await callsByCause(out)).calls);
      kinds.delete(">work");
      expect([...kinds]).toEqual([">main", "handOver>work", "main>handOver"]);
    });
  },
);
