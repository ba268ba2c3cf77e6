import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { JAR } from "../scripts/build.js";
import {
  type Bench,
  execute,
  interleave,
  printTable,
  remove,
  spread,
  WORKLOADS,
} from "./measure.js";

const PAUSED = `-javaagent:${JAR}=paused=true,target=demo.`;
const WARM_UP = 10;
const IDLE_SECONDS = 10;

interface Program {
  pid: number;
  /** The milliseconds of each of so many rounds, once the JIT has settled. */
  rounds(count: number): Promise<number[]>;
  end(): Promise<unknown>;
}

function startProgram(args: string[]): Program {
  const child = spawn("java", args, { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    pid: Number(child.pid),
    async rounds(count) {
      const times: number[] = [];
      for (let i = 0; i < WARM_UP + count; i++) {
        child.stdin.write("\n");
        times.push(Number.parseFloat((await lines.next()).value ?? ""));
      }
      return times.slice(WARM_UP);
    },
    end() {
      child.stdin.end();
      return once(child, "close");
    },
  };
}

async function inWindow(program: Program, out: string, runs: number): Promise<number[]> {
  const args = ["-jar", JAR, `${program.pid}`, `target=demo.,out=${out}`];
  const controller = spawn("java", args, { stdio: "ignore" });
  while (!existsSync(join(out, "ids.properties"))) {
    if (controller.exitCode !== null) throw new Error("the window did not open");
    await setTimeout(20);
  }
  const times = await program.rounds(runs);
  controller.kill();
  await once(controller, "close");
  remove(out);
  return times;
}

/** Rounds in turn with a JVM that had no window, since the machine's own speed drifts. */
async function besideUntouched(
  program: Program,
  args: string[],
  runs: number,
): Promise<Record<string, number[]>> {
  const other = startProgram(args);
  const times = { windowed: [] as number[], untouched: [] as number[] };
  for (let i = 0; i < runs; i++) {
    times.windowed.push(...(await program.rounds(1)));
    times.untouched.push(...(await other.rounds(1)));
  }
  await other.end();
  return times;
}

/** Processor time in ms of the thread that waits to be woken. Only Linux tells it. */
function waiterTime(pid: number): number {
  const read = (task: string, file: string): string =>
    readFileSync(`/proc/${pid}/task/${task}/${file}`, "utf8");
  const tasks = readdirSync(`/proc/${pid}/task`);
  const waiter = tasks.find((task) => read(task, "comm") === "flow-agent-wait\n");
  return waiter ? Number.parseInt(read(waiter, "schedstat"), 10) / 1e6 : Number.NaN;
}

/** A JVM's speed before, during and after a window, and what `paused` costs. */
export async function benchWindows({ scratch, runs, wants }: Bench): Promise<void> {
  if (!wants("windows")) return;
  const classes = join(scratch, "window-classes");
  execute(["javac", "-d", classes, join(WORKLOADS, "Rounds.java")]);
  const main = ["-cp", classes, "demo.Rounds", "32"];
  const variants = { attached: main, paused: [PAUSED, ...main] };
  const starts = interleave(runs, {
    attached: () => execute(["java", ...variants.attached]).seconds,
    paused: () => execute(["java", ...variants.paused]).seconds,
  });

  const rows: Record<string, string>[] = [];
  for (const [name, args] of Object.entries(variants)) {
    const program = startProgram(args);
    const before = await program.rounds(runs);
    let waiting = "–";
    if (name === "paused" && process.platform === "linux") {
      const start = waiterTime(program.pid);
      await setTimeout(1000 * IDLE_SECONDS);
      waiting = ((waiterTime(program.pid) - start) / IDLE_SECONDS).toFixed(2);
    }
    const during = await inWindow(program, join(scratch, "window"), runs);
    const after = await besideUntouched(program, main, 4 * runs);
    await program.end();
    rows.push({
      JVM: name,
      "start, s": spread(starts[name]),
      "waiting, CPU ms a second": waiting,
      "before, ms": spread(before),
      "during, ms": spread(during),
      "after, ms": spread(after.windowed),
      "an untouched JVM, ms": spread(after.untouched),
    });
  }
  printTable("Windows on the JVM: fib(32)", rows);
}
