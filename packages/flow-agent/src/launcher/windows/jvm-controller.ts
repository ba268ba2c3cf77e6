import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "flow-cli";
import { FlowError, type Warn } from "flow-format";
import which from "which";
import { jarValues, optionText } from "../java-environment.js";
import { loadableJar, temporaryDirectory } from "../java-paths.js";
import { OPTION_VARIABLES } from "../java-refusals.js";
import { normalize, type WindowOptions, withDefaults } from "../options.js";
import { parseReport } from "../report.js";
import type { Controller } from "./controller.js";
import type { Running } from "./running.js";

/** Runs the jar's main, which attaches or wakes. It stops the window when its stdin closes. */
export async function controlJvm(
  running: Running,
  options: WindowOptions,
  jar: string,
  warn?: Warn,
): Promise<Controller> {
  const javas = javasFor(running);
  const scratch = mkdtempSync(join(temporaryDirectory(), "flow-agent-"));
  const report = join(scratch, "report");
  const removeScratch = (): void => rmSync(scratch, { recursive: true, force: true });
  let args: string[];
  try {
    writeFileSync(report, "");
    const given = normalize(options);
    const values = await jarValues(hasDefaults(running) ? given : withDefaults(given), scratch);
    const text = optionText({ ...values, report });
    args = ["-jar", await loadableJar(jar, scratch), `${running.pid}`, text];
  } catch (error) {
    removeScratch();
    throw error;
  }

  let run = runJava(javas[0], args);
  let isStopping = false;
  const reported = () => parseReport(readFileSync(report, "utf8"));
  return {
    reported,
    isOver() {
      const isAwake = reported()("awake").length > 0;
      if (isAwake) for (const line of run.takeLines()) warn?.(line);
      if (run.status === undefined) return false;
      if (isAwake || run.status === 0) return true;
      const message = run.takeLines().join("; ");
      // Ctrl-C reaches the jar too, perhaps while it starts.
      if (isStopping && message === "") return true;
      const tried = javas.shift();
      if (!isStopping && javas.length > 0 && message.includes("has no Attach API")) {
        writeFileSync(report, "");
        run = runJava(javas[0], args);
        return false;
      }
      if (run.status === 2) throw new UsageError(message);
      throw new FlowError(message || `${tried} ended with status ${run.status}`);
    },
    stop() {
      isStopping = true;
      run.stdin.end();
    },
    dispose() {
      run.stdin.end();
      removeScratch();
    },
  };
}

function runJava(java: string, args: string[]) {
  // These are meant for programs, and may hold an agent or a debugger's port.
  const env = { ...process.env };
  for (const name of OPTION_VARIABLES) delete env[name];
  const child = spawn(java, args, { env, stdio: ["pipe", "ignore", "pipe"] });
  let said = "";
  const run = {
    status: undefined as number | undefined,
    stdin: child.stdin.on("error", () => {}),
    takeLines(): string[] {
      const lines = said.split("\n");
      said = lines.pop() ?? "";
      return lines.map((line) => line.replace(/^flow-agent: /, "").trim()).filter(Boolean);
    },
  };
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    said += text;
  });
  child.on("error", ({ message }) => {
    said += `${message}\n`;
  });
  child.on("close", (code) => {
    run.status = code ?? 1;
  });
  return run;
}

/** The process's own knows best how to attach to it, but root runs no program of another user's. */
function javasFor({ executable, name, uid, view }: Running): string[] {
  const isUsable = executable && name === "java" && view === "" && uid === process.geteuid?.();
  const javas = (isUsable ? [executable, "java"] : ["java"]).flatMap(
    (each) => which.sync(each, { nothrow: true }) ?? [],
  );
  if (javas.length > 0) return javas;
  throw new FlowError("java: command not found, and it takes one to reach a JVM");
}

/** A JVM that the launcher started paused has the launcher's defaults already, or --bare. */
function hasDefaults({ environment }: Running): boolean {
  return /[=,]paused=true/.test(environment?.get("JAVA_TOOL_OPTIONS") ?? "");
}
