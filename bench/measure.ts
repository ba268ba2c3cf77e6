import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../scripts/workspace.js";

export interface Bench {
  /** A directory for recordings, removed at the end. */
  scratch: string;
  runs: number;
  /** The original's jar, if one was given. */
  original: string | undefined;
  /** spring-petclinic's jar, if one was given. */
  petclinic: string | undefined;
  /** Whether a workload was asked for. */
  wants(name: string): boolean;
}

export const WORKLOADS = join(ROOT, "bench", "workloads");

/** The command line of one of our tools, without the shell that would find it. */
export function tool(name: string, ...args: string[]): string[] {
  return [process.execPath, join(ROOT, "packages", name, "dist", "bin.cjs"), ...args];
}

/** The Node recorder's cache, which is not the user's own. */
export const CACHE = join(tmpdir(), `flow-bench-cache-${process.pid}`);

/** Extra certificates are read at every start of Node, which can take longer than the rest of it. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, FLOW_AGENT_CACHE: CACHE };

export interface Result {
  seconds: number;
  stdout: string;
  stderr: string;
}

/** Runs a command. Its stdout is kept only if `keep`, and otherwise goes to the null device. */
export function execute([program, ...args]: string[], keep = false, cwd = ROOT): Result {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: ["ignore", keep ? "pipe" : "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
}

/** Runs the trials in turn, round after round, so that a slow spell of the machine hits them all. */
export function interleave<T>(
  runs: number,
  trials: Record<string, (() => T) | undefined>,
): Record<string, T[]> {
  const samples: Record<string, T[]> = {};
  for (let round = 0; round < runs; round++) {
    for (const [name, trial] of Object.entries(trials)) {
      if (trial) samples[name] = [...(samples[name] ?? []), trial()];
    }
  }
  return samples;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `1.52 (1.48–1.61)`: the median and the range. */
export function spread(values: number[] | undefined): string {
  if (!values) return "–";
  const digits = median(values) < 0.3 ? 3 : 2;
  const [middle, low, high] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  );
  return `${middle} (${low}–${high})`;
}

export function printTable(title: string, rows: Record<string, string | number>[]): void {
  if (rows.length === 0) return;
  const columns = Object.keys(rows[0]);
  const lines = [columns, columns.map(() => "---"), ...rows.map((row) => Object.values(row))];
  console.log(`\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

/** The calls in a recording. */
export function callsIn(recording: string): number {
  const rows = execute(tool("flow-count", "--tsv", recording), true)
    .stdout.trim()
    .split("\n");
  return rows.reduce((sum, row) => sum + Number.parseInt(row, 10), 0);
}
