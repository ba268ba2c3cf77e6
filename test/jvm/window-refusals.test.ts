import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { controlDirectory } from "../support/control.js";
import { HAS_JVM, JAR, jdksFrom } from "../support/jvm.js";
import { control, openWindow, startForTest, startRunning } from "../support/jvm-windows.js";
import { counts } from "../support/recordings.js";
import { ALL, directory, run } from "../support/shell.js";

const OPTIONS = "target=app.Running$Bank,out=out,duration=10ms";

async function expectRefusal(window, status, message) {
  const result = await window.done;
  expect(result.stderr).toMatch(/^flow-agent: .*\n$/);
  expect(result.stderr).toContain(message);
  expect(result.status).toBe(status);
  expect(existsSync(window.out)).toBe(false);
}

describe.skipIf(!HAS_JVM)("a window is refused", () => {
  test("for no process, and for one that is not a JVM, which gets no signal", async () => {
    const script = "process.on('SIGQUIT', () => console.log('quit')); setInterval(() => {}, 1e6);";
    const other = startForTest([process.execPath, "-e", `${script} console.log('ready')`]);
    await other.printed("ready");
    await expectRefusal(control(other, OPTIONS), 1, "is not a JVM");
    other.child.kill();
    expect(await other.done).toMatchObject({ signal: "SIGTERM", stdout: "ready\n" });
    await expectRefusal(control(other, OPTIONS), 1, `there is no process ${other.pid}`);
    await expectRefusal(control({ pid: "12x" }, OPTIONS), 2, "'12x' is not a process ID");
  });

  test("for bad options and paths, in a JVM with -Xrs", async () => {
    const program = await startRunning({ flags: ["-Xrs"] });
    const cwd = directory({ file: "" });
    const refused = (options, ...outcome) =>
      expectRefusal(control(program, options, { cwd }), ...outcome);
    await refused(`${OPTIONS},duration=10`, 2, "duration must be a time such as");
    await refused("out=out", 2, "target is missing");
    await refused(`${OPTIONS},out=file/out`, 1, `${cwd}/file is not a directory`);
    await refused(`${OPTIONS},ids=absent`, 1, `${cwd}/absent`);
    expect(await program.exit()).toMatchObject({ status: 0, stdout: "ready\n" });
  });

  test("while an ordinary recording runs", async () => {
    const program = await startRunning({ flags: [`-javaagent:${JAR}=target=app.,out=own`] });
    await expectRefusal(control(program, OPTIONS), 1, `already recording to ${program.cwd}/own`);
  });

  const disabled = [
    ...jdksFrom(8).map((jdk) => ({ jdk, flag: "-XX:+DisableAttachMechanism" })),
    ...(ALL ? jdksFrom(21) : []).map((jdk) => ({ jdk, flag: "-XX:-EnableDynamicAgentLoading" })),
  ];
  test.for(disabled)("under $flag on JDK $jdk.version", async ({ jdk, flag }) => {
    const program = await startRunning({ jdk, flags: [flag, "-XX:-UsePerfData"] });
    const message = `by ${flag}; start it with the agent and the option paused`;
    await expectRefusal(control(program, OPTIONS), 1, message);
    expect((await program.exit()).stdout).toBe("ready\n");
  });

  test.runIf(ALL)("by a java with no Attach API", async () => {
    const program = await startRunning({ jdk: jdksFrom(9)[0] });
    const flags = ["--limit-modules", "java.instrument"];
    await expectRefusal(control(program, OPTIONS, { flags }), 1, "has no Attach API");
  });

  test.runIf(ALL)("but not for what a dead controller left", async () => {
    const program = await startRunning();
    mkdirSync(controlDirectory(program.pid), { recursive: true, mode: 0o700 });
    writeFileSync(join(controlDirectory(program.pid), "request"), "target=app.");
    expect((await control(program, OPTIONS).done).stderr).toContain("recorded 0 threads");
  });
});

const canSwitchUser =
  HAS_JVM &&
  (await run(["sh", "-c", "setpriv --reuid=1 true"])).status === 0 &&
  process.getuid() === 0;

describe.runIf(canSwitchUser)("another user's JVM", () => {
  test("is for that user and root alone, and root follows no link of theirs", async () => {
    // One that no account has, nor another run of this test.
    const uid = 1_000_000 + 2 * process.pid;
    const as = (id) => ["setpriv", `--reuid=${id}`, `--regid=${id}`, "--clear-groups"];
    const users = dirname(controlDirectory(0, uid));
    const cwd = mkdtempSync("/tmp/flow-user-");
    onTestFinished(() => {
      for (const path of [cwd, users]) rmSync(path, { recursive: true, force: true });
    });
    chmodSync(cwd, 0o755);
    const jar = join(cwd, "agent.jar");
    copyFileSync(JAR, jar);
    const program = await startRunning({ cwd, prefix: as(uid), flags: ["-XX:-UsePerfData"] });
    const stranger = { cwd, jar, prefix: as(uid + 1), flags: ["-XX:-UsePerfData"] };
    await expectRefusal(control(program, OPTIONS, stranger), 1, "belongs to another user");

    const elsewhere = directory();
    chownSync(elsewhere, uid, uid);
    symlinkSync(elsewhere, users);
    await expectRefusal(control(program, OPTIONS), 1, `${users} must be a directory of uid ${uid}`);
    expect(readdirSync(elsewhere)).toEqual([]);
    rmSync(users);

    await expectRefusal(control(program, OPTIONS, { cwd }), 1, `the program may not write ${cwd}`);
    chownSync(cwd, uid, uid);
    const window = await openWindow(program, "target=app.Running$Bank", { cwd });
    await program.ask("work");
    expect((await window.stop()).status).toBe(0);
    expect(await counts(window.out)).toEqual({ "Running$Bank.pay": 1, "Running$Bank.fee": 1 });
  });
});
