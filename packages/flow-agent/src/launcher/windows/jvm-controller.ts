import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "flow-cli";
import { FlowError, type Warn } from "flow-format";
import which from "which";
import { jarValues, optionText } from "../java-environment.js";
import { loadableJar, temporaryDirectory } from "../java-paths.js";
import { OPTION_VARIABLES } from "../java-refusals.js";
import { normalize, type WindowOptions, withDefaults } from "../options.js";
import { parseReport, type Reported } from "../report.js";
import type { Controller } from "./controller.js";
import type { RunningProcess } from "./running.js";

/**
 * Opens a window in a JVM. The jar's main holds the lease, since only Java can attach. It copies
 * the recorder's report to a file of ours, and releases the lease when its stdin closes.
 */
export class JvmController implements Controller {
  private run: ReturnType<typeof runJava>;
  private isStopping = false;

  private constructor(
    /** The one that is running, and those to try if it cannot attach. */
    private readonly javas: string[],
    private readonly args: string[],
    private readonly report: string,
    private readonly warn?: Warn,
  ) {
    this.run = this.runFirstJava();
  }

  static async start(
    running: RunningProcess,
    options: WindowOptions,
    jar: string,
    warn?: Warn,
  ): Promise<JvmController> {
    const javas = javasFor(running);
    const scratch = mkdtempSync(join(temporaryDirectory(), "flow-agent-"));
    try {
      const report = join(scratch, "report");
      const given = normalize(options);
      const values = await jarValues(hasDefaults(running) ? given : withDefaults(given), scratch);
      const text = optionText({ ...values, report });
      const args = ["-jar", await loadableJar(jar, scratch), `${running.pid}`, text];
      return new JvmController(javas, args, report, warn);
    } catch (error) {
      rmSync(scratch, { recursive: true, force: true });
      throw error;
    }
  }

  reported(): Reported {
    return parseReport(readFileSync(this.report, "utf8"));
  }

  poll(): boolean {
    const { run, javas, isStopping } = this;
    const isAwake = this.reported()("awake").length > 0;
    if (isAwake) for (const line of run.takeLines()) this.warn?.(line);
    if (run.status === undefined) return false;
    if (isAwake || run.status === 0) return true;
    const message = run.takeLines().join("; ");
    // Ctrl-C reaches the jar too, perhaps while it starts.
    if (isStopping && message === "") return true;
    const tried = javas.shift();
    if (!isStopping && javas.length > 0 && message.includes("has no Attach API")) {
      this.run = this.runFirstJava();
      return false;
    }
    if (run.status === 2) throw new UsageError(message);
    throw new FlowError(message || `${tried} ended with status ${run.status}`);
  }

  stop(): void {
    this.isStopping = true;
    this.run.stdin.end();
  }

  dispose(): void {
    this.run.stdin.end();
    rmSync(dirname(this.report), { recursive: true, force: true });
  }

  private runFirstJava(): ReturnType<typeof runJava> {
    writeFileSync(this.report, "");
    return runJava(this.javas[0], this.args);
  }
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

/** The process's own java is tried first, unless it is another user's program or in a container. */
function javasFor({ executable, name, uid, rootPrefix }: RunningProcess): string[] {
  const isUsable =
    executable && name === "java" && rootPrefix === "" && uid === process.geteuid?.();
  const javas = (isUsable ? [executable, "java"] : ["java"]).flatMap(
    (each) => which.sync(each, { nothrow: true }) ?? [],
  );
  if (javas.length > 0) return javas;
  throw new FlowError("java: command not found, and it takes one to reach a JVM");
}

/** A JVM that the launcher started paused has the launcher's defaults already, or --bare. */
function hasDefaults({ environment }: RunningProcess): boolean {
  return /[=,]paused=true/.test(environment?.get("JAVA_TOOL_OPTIONS") ?? "");
}
