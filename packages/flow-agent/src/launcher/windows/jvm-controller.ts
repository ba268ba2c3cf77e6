import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "flow-cli";
import { FlowError, type Warn } from "flow-format";
import which from "which";
import { optionText, optionValues } from "../java-environment.js";
import { loadableJar, openable, openableDirectory, temporaryDirectory } from "../java-paths.js";
import { OPTION_VARIABLES } from "../java-refusals.js";
import { forRecorders, forWindow, type WindowOptions } from "../options.js";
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
  const java = javaFor(running);
  const scratch = mkdtempSync(join(temporaryDirectory(), "flow-agent-"));
  const report = join(scratch, "report");
  const removeScratch = (): void => rmSync(scratch, { recursive: true, force: true });
  let args: string[];
  try {
    writeFileSync(report, "");
    const text = optionText({ ...(await valuesFor(running, options, scratch)), report });
    args = ["-jar", await loadableJar(jar, scratch), `${running.pid}`, text];
  } catch (error) {
    removeScratch();
    throw error;
  }

  // These are meant for programs, and may hold an agent or a debugger's port.
  const env = { ...process.env };
  for (const name of OPTION_VARIABLES) delete env[name];
  const child = spawn(java, args, { env, stdio: ["pipe", "ignore", "pipe"] });
  let said = "";
  let status: number | undefined;
  let isStopping = false;
  child.stdin.on("error", () => {});
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    said += text;
  });
  child.on("error", ({ message }) => {
    said += `${message}\n`;
  });
  child.on("close", (code) => {
    status = code ?? 1;
  });

  const reported = () => parseReport(readFileSync(report, "utf8"));
  const takeLines = (): string[] => {
    const lines = said.split("\n");
    said = lines.pop() ?? "";
    return lines.map((line) => line.replace(/^flow-agent: /, "").trim()).filter(Boolean);
  };
  return {
    reported,
    isOver() {
      const isAwake = reported()("awake").length > 0;
      if (isAwake) for (const line of takeLines()) warn?.(line);
      if (status === undefined) return false;
      if (isAwake || status === 0) return true;
      const message = takeLines().join("; ");
      // Ctrl-C reaches the jar too, perhaps while it starts.
      if (isStopping && message === "") return true;
      if (status === 2) throw new UsageError(message);
      throw new FlowError(message || `${java} ended with status ${status}`);
    },
    stop() {
      isStopping = true;
      child.stdin.end();
    },
    dispose() {
      child.stdin.end();
      removeScratch();
    },
  };
}

/** The process's own knows best how to attach to it, but root runs no program of another user's. */
function javaFor({ executable, name, uid, view }: Running): string {
  const own = name === "java" && view === "" && uid === process.geteuid?.() && executable;
  const java = [own, "java"]
    .map((each) => each && which.sync(each, { nothrow: true }))
    .find(Boolean);
  if (java) return java;
  throw new FlowError("java: command not found, and it takes one to reach a JVM");
}

async function valuesFor({ environment }: Running, options: WindowOptions, scratch: string) {
  // A JVM that the launcher started paused has the launcher's defaults already, or --bare.
  const inherits = /[=,]paused=true/.test(environment?.get("JAVA_TOOL_OPTIONS") ?? "");
  const plain = inherits ? forWindow(options) : forRecorders({ target: [], ...options });
  const path = (given: string | undefined) => given && openable(resolve(given), scratch);
  return {
    ...optionValues(plain),
    out: plain.out && (await openableDirectory(resolve(plain.out), scratch)),
    ids: await path(plain.ids),
    optimize: await path(plain.optimize),
    scan: await Promise.all((plain.scan ?? []).map((each) => openable(each, scratch))),
    append: plain.append,
  };
}
