import { execFileSync, spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { removeControlDirectory } from "../support/control.js";
import { BRIEF, JDKS, javac, SOURCES } from "../support/jvm.js";
import { openWindow } from "../support/jvm-windows.js";
import { counts } from "../support/recordings.js";
import { ALL, directory } from "../support/shell.js";

/** Starts Swapper.java. `ask` gives it a line, and resolves to the version that then runs. */
async function startSwapper(jdk) {
  const cwd = directory({ manifest: "Premain-Class: app.Swapper\nCan-Redefine-Classes: true\n" });
  javac(["--release", "8", "-d", cwd, join(SOURCES, "metadata", "Swapper.java")]);
  execFileSync(join(JDKS[0].home, "bin", "jar"), ["cfm", "swap.jar", "manifest"], { cwd });
  const args = [...BRIEF, "-javaagent:swap.jar", "-cp", ".", "app.Swapper"];
  const child = spawn(jdk.java, args, { cwd, stdio: ["pipe", "pipe", "ignore"] });
  onTestFinished(() => {
    child.kill("SIGKILL");
    removeControlDirectory(child.pid);
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  await lines.next();
  const ask = async (line) => {
    child.stdin.write(`${line}\n`);
    return (await lines.next()).value;
  };
  return { jdk, pid: child.pid, ask };
}

test.runIf(ALL).each(JDKS)("on JDK $version, no window undoes a hot swap", async (jdk) => {
  const program = await startSwapper(jdk);
  const open = () => openWindow(program, "target=app.Swapper$");

  const first = await open();
  expect(await program.ask("v-1")).toBe("v-1");
  await first.stop();
  expect(await program.ask("look")).toBe("v-1");
  expect(await counts(first.out)).toEqual({ "Swapper$Price.version": 1 });

  expect(await program.ask("v-2")).toBe("v-2");
  const second = await open();
  expect(await program.ask("look")).toBe("v-2");
  expect(await program.ask("refused")).toBe("v-2");
  await second.stop();
  expect(await program.ask("look")).toBe("v-2");
  expect(await counts(second.out)).toEqual({ "Swapper$Price.version": 2 });
});
