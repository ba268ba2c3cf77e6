import {
  cpSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { filesUnder, manifestIn, ROOT } from "../scripts/workspace.js";
import {
  type Bench,
  callsIn,
  execute,
  interleave,
  median,
  printTable,
  remove,
  spread,
  tool,
  WORKLOADS,
} from "./measure.js";

const MODULES = join(ROOT, "bench", "node_modules");

interface Timing {
  load: number;
  run: number;
  /** The whole process, with what it writes as it exits. */
  total: number;
}

export function timed(command: string[], cwd: string): Timing {
  const { stdout, seconds } = execute(command, true, cwd);
  return { ...JSON.parse(/\{"load".*\}/.exec(stdout)?.[0] ?? ""), total: seconds };
}

/** A copy of the workloads, since the peers write beside what they trace. */
export function project(scratch: string): string {
  const directory = join(scratch, "project");
  remove(directory);
  mkdirSync(directory);
  for (const name of ["fib.cjs", "shares.cjs", "timed.cjs"])
    cpSync(join(WORKLOADS, name), join(directory, name));
  symlinkSync(MODULES, join(directory, "node_modules"), "junction");
  return directory;
}

export function benchNode({ scratch, runs, wants }: Bench): void {
  const cwd = project(scratch);
  const workloads = { "node fib": ["fib", "38"], acorn: ["acorn"], TypeScript: ["typescript"] };
  const rows = [];
  for (const [name, args] of Object.entries(workloads).filter(([each]) => wants(each))) {
    const command = [process.execPath, "timed.cjs", ...args];
    const { untraced, ours } = interleave(runs, {
      untraced: () => timed(command, cwd),
      ours: () => timed(tool("flow-agent", "--target", args[0], "--", ...command), cwd),
    });
    const [plain, recorded] = [untraced, ours].map((timings) => timings.map(({ run }) => run));
    const calls = callsIn(join(cwd, "flow-out"));
    rows.push({
      workload: name,
      calls: calls.toLocaleString("en-US"),
      "untraced s": spread(plain),
      "flow-agent s": spread(recorded),
      ratio: (median(recorded) / median(plain)).toFixed(2),
      "added ns/call": (((median(recorded) - median(plain)) / calls) * 1e9).toFixed(1),
      "untraced load s": spread(untraced.map(({ load }) => load)),
      "flow-agent load s": spread(ours.map(({ load }) => load)),
    });
  }
  printTable("Node", rows);
}

/** A published suite, whole commands. node:test starts a process for each file. */
export function benchNodeSuite({ scratch, runs, wants }: Bench): void {
  if (!wants("node suite")) return;
  const [source, cwd] = [realpathSync(join(MODULES, "find-my-way")), join(scratch, "router")];
  for (const name of ["index.js", "lib", "test", "package.json"])
    cpSync(join(source, name), join(cwd, name), { recursive: true });
  symlinkSync(dirname(source), join(cwd, "node_modules"), "junction");
  // The others need packages that are not installed, or listen on every interface.
  const files = filesUnder(join(cwd, "test")).filter(
    (file) =>
      file.endsWith(".test.js") && !/proxyquire|rfdc|listen\(/.test(readFileSync(file, "utf8")),
  );
  const command = [process.execPath, "--test", ...files];
  const recorded =
    (...flags: string[]) =>
    (): number =>
      execute(tool("flow-agent", "--target", ".", ...flags, "--", ...command), false, cwd).seconds;
  const { untraced, full, ours } = interleave(runs, {
    untraced: () => execute(command, false, cwd).seconds,
    full: recorded("--full"),
    ours: recorded(),
  });
  printTable("A Node suite", [
    {
      suite: `find-my-way ${manifestIn(source).version}`,
      processes: files.length,
      calls: callsIn(join(cwd, "flow-out")).toLocaleString("en-US"),
      "untraced s": spread(untraced),
      "flow-agent s": spread(ours),
      ratio: (median(ours) / median(untraced)).toFixed(2),
      "with --full s": spread(full),
      "its ratio": (median(full) / median(untraced)).toFixed(2),
    },
  ]);
}

export function benchNodePeers({ scratch, runs, wants }: Bench): void {
  if (!wants("node peers")) return;
  const cwd = project(scratch);
  writeFileSync(
    join(cwd, "njs.cjs"),
    'require("njstrace").inject({ files: ["**/fib.cjs"], formatter: { stdout: "njs.out" } });',
  );
  writeFileSync(
    join(cwd, "appmap.yml"),
    "name: fib\nappmap_dir: appmap\npackages:\n  - path: fib.cjs\n",
  );
  const appmap = join(MODULES, "appmap-node");
  const peers = {
    njstrace: { prefix: [process.execPath, "--require", "./njs.cjs"], output: "njs.out" },
    "appmap-node": {
      prefix: [process.execPath, join(appmap, "bin", "appmap-node.js"), process.execPath],
      output: "appmap",
    },
  };
  // fib(23) makes 2 * F(24) - 1 calls.
  const calls = 2 * 46_368 - 1;
  const rows = Object.entries(peers).map(([name, { prefix, output }]) => {
    const fib = (n: string) => (): number => {
      remove(join(cwd, output));
      return timed([...prefix, "timed.cjs", "fib", n], cwd).total;
    };
    const { idle, busy } = interleave(runs, { idle: fib("1"), busy: fib("23") });
    const bytes = filesUnder(join(cwd, output)).reduce((sum, file) => sum + statSync(file).size, 0);
    return {
      tracer: `${name} ${manifestIn(join(MODULES, name)).version}`,
      "fib(1) s": spread(idle),
      "fib(23) s": spread(busy),
      "ns/call": (((median(busy) - median(idle)) / calls) * 1e9).toFixed(0),
      "bytes/call": (bytes / calls).toFixed(0),
    };
  });
  printTable("Other Node tracers", rows);
}
