import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { controlDirectory, removeControlDirectory } from "./control.js";
import { BRIEF, classes, JAR, JDKS } from "./jvm.js";
import { directory, start } from "./shell.js";

/** Starts a process that ends with the test at the latest. */
export function startForTest(argv, options) {
  const started = start(argv, options);
  onTestFinished(() => {
    started.child.kill("SIGKILL");
    removeControlDirectory(started.child.pid);
  });
  return { ...started, pid: started.child.pid };
}

/** Starts Running.java. `ask` gives it a command, and resolves to the result. */
export async function startRunning(settings = {}) {
  const { jdk = JDKS[0], flags = [], threads = 0, prefix = [], cwd = directory() } = settings;
  // A copy, which another user can read too.
  const filter = (path) => !path.endsWith(".class") || path.includes("Running");
  cpSync(join(classes(), "app"), join(cwd, "app"), { recursive: true, filter });
  const argv = [...prefix, jdk.java, ...flags, "-cp", ".", "app.Running", `${threads}`];
  const program = startForTest(argv, { cwd });
  program.child.stdout.setMaxListeners(0);
  await program.printed("ready");
  let count = 0;
  const tell = (command) => {
    writeFileSync(join(cwd, "draft"), command);
    renameSync(join(cwd, "draft"), join(cwd, `do-${++count}`));
  };
  const ask = async (command) => {
    tell(command);
    const stdout = await program.printed(`\n${count}: `);
    return new RegExp(`\n${count}: (.*)\\.`).exec(stdout)[1];
  };
  const exit = () => {
    tell("0");
    return program.done;
  };
  return { ...program, jdk, cwd, ask, exit };
}

/** Starts `java -jar flow-agent.jar PID OPTIONS` in a new directory. */
export function control(program, options, settings = {}) {
  const { cwd = directory(), prefix = [], flags = [], jar = JAR } = settings;
  const { jdk = JDKS[0], pid } = program;
  // A JRE cannot attach, and can be attached to.
  const { java } = existsSync(join(jdk.home, "bin", "jcmd")) ? jdk : JDKS[0];
  const argv = [...prefix, java, ...BRIEF, ...flags, "-jar", jar, `${pid}`, options];
  return { out: join(cwd, "out"), ...startForTest(argv, { cwd }) };
}

export const eventually = (look) => expect.poll(look, { timeout: 60_000, interval: 20 });

/** Resolves when a window in which methods match is open. `stop` is Ctrl-C. */
export async function openWindow(program, options, settings) {
  const window = control(program, `out=out,${options}`, settings);
  const { out = window.out } = settings ?? {};
  const failed = window.done.then(({ stderr }) => Promise.reject(new Error(stderr)));
  const isOpen = () => existsSync(join(out, "ids.properties")) && hasSaidAwake(program.pid);
  await Promise.race([eventually(isOpen).toBe(true), failed]);
  const stop = () => {
    window.child.kill("SIGINT");
    return window.done;
  };
  return { ...window, out, stop };
}

function hasSaidAwake(pid) {
  const path = controlDirectory(pid, statSync(`/proc/${pid}`).uid);
  const report = readdirSync(path).find((name) => name.startsWith("report"));
  return /^awake\t/m.test(readFileSync(join(path, report), "utf8"));
}
