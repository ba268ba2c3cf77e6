import { beforeAll, describe, expect, test } from "vitest";
import { HAS_JVM, JDKS, record } from "../support/jvm.js";
import { ALL } from "../support/shell.js";
import { callsByCause, taskProgram } from "../support/task-programs.js";

const OPTIONS = "target=app.,async=true";

/** With one worker, the common pool would give way to a thread for each stage. */
const WORKERS = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=3";

describe.runIf(HAS_JVM)("a random program of threads, pools, futures and streams", () => {
  let program: ReturnType<typeof taskProgram>;
  beforeAll(() => {
    program = taskProgram(ALL ? 1000 : 120);
  });
  const MORE = ["", ",pack=true,compress=gzip,time=true,throws=true", ",duration=10m,format=jsonl"];
  const cases = JDKS.flatMap((jdk) =>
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
