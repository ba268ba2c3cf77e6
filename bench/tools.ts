import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { JAR } from "../scripts/build.js";
import { ROOT } from "../scripts/workspace.js";
import { recordJvm, traceBytes, type Workload } from "./jvm.js";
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
} from "./measure.js";

/** jq takes minutes over a whole recording, so it and its rivals get the first few megabytes. */
const SAMPLE_BYTES = 6_000_000;

/** The H2 recording in each of its forms, under `scratch`. */
function prepare({ scratch, original }: Bench, h2: Workload): (name: string) => string {
  const path = (name: string): string => join(scratch, name);
  // Nothing large passes through this process: its size would add to the start of every command.
  const save = (name: string, command: string[]): unknown =>
    execute(["sh", "-c", '"$@" > "$0"', path(name), ...command]);
  recordJvm(h2, JAR, path("h2"));
  recordJvm(h2, JAR, path("gzip"), ",compress=gzip");
  save("counts", tool("flow-count", path("h2")));
  execute(tool("flow-remap", "-o", path("ranked.properties"), path("counts")));
  const encode = tool("flow-encode", "--ids", path("ranked.properties"), path("h2"), "--out");
  execute([...encode, path("ranked")]);
  execute([...encode, path("small"), "--compress", "gzip"]);
  if (original) recordJvm(h2, original, path("original"), `,optimize=${path("h2")}`);

  cpSync(path("ranked"), path("longer"), { recursive: true });
  appendFileSync(traceIn(path("longer")), Uint8Array.of(0x80, 0));
  save("sample.flow", ["head", "-c", `${SAMPLE_BYTES}`, traceIn(path("h2"))]);
  save("short.flow", ["head", "-c", `${SAMPLE_BYTES / 4}`, traceIn(path("h2"))]);
  save("sample.jsonl", tool("flow-cat", path("sample.flow")));
  save(
    "named.jsonl",
    tool("flow-cat", "-n", "--ids", path("h2/ids.properties"), path("short.flow")),
  );
  mkdirSync(path("tenfold"));
  cpSync(path("h2/ids.properties"), path("tenfold/ids.properties"));
  return path;
}

function traceIn(recording: string): string {
  return join(recording, readdirSync(recording).find((name) => name.startsWith("thread-")) ?? "");
}

export function benchTools(bench: Bench, workloads: Record<string, Workload>): void {
  if (!bench.wants("tools")) return;
  const path = prepare(bench, workloads.H2);
  speed(bench, path, workloads.start);
  sizes(bench, path);
  memory(path);
}

function speed({ runs, original }: Bench, path: (name: string) => string, start: Workload): void {
  const [h2, ids] = [path("h2"), path("ranked.properties")];
  const tiny = join(ROOT, "test", "fixtures", "original", "shapes");
  writeFileSync(path("tiny.jsonl"), execute(tool("flow-count", tiny), true).stdout);
  const scan = original && [
    "java",
    `-javaagent:${original}=target=none.,optimize=${h2},out=${path("scan")}`,
    ...start.args,
  ];
  // Each command, and the one to compare it with.
  const commands: Record<string, [string[] | "" | undefined, string?]> = {
    cat: [["cat", traceIn(h2)]],
    "the original's optimize=": [scan],
    "flow-count": [tool("flow-count", h2), "the original's optimize="],
    "flow-count, gzip": [tool("flow-count", path("gzip")), "flow-count"],
    "flow-encode --ids": [tool("flow-encode", "--ids", ids, traceIn(h2)), "flow-count"],
    "flow-graph --format folded": [tool("flow-graph", "--format", "folded", h2), "flow-count"],
    "flow-graph (html)": [tool("flow-graph", h2), "flow-count"],
    "flow-diff, other IDs": [tool("flow-diff", h2, path("ranked")), "flow-count"],
    "flow-diff, parting at the very end": [
      ["sh", "-c", '"$@"; [ $? = 1 ]', "sh", ...tool("flow-diff", h2, path("longer"))],
      "flow-count",
    ],
    "jq -c . (sample)": [["jq", "-c", ".", path("sample.jsonl")]],
    "flow-cat (sample)": [tool("flow-cat", path("sample.flow")), "jq -c . (sample)"],
    "flow-encode from JSONL (sample)": [
      tool("flow-encode", path("sample.jsonl")),
      "jq -c . (sample)",
    ],
    "jq -c . (named sample)": [["jq", "-c", ".", path("named.jsonl")]],
    "flow-count from JSONL (named sample)": [
      tool("flow-count", path("named.jsonl")),
      "jq -c . (named sample)",
    ],
    "node -e 0": [[process.execPath, "-e", "0"]],
    "flow-cat, 248 bytes": [tool("flow-cat", tiny), "node -e 0"],
    "flow-count, 248 bytes": [tool("flow-count", tiny), "node -e 0"],
    "flow-remap, their counts": [tool("flow-remap", path("tiny.jsonl")), "node -e 0"],
  };
  const trials = Object.entries(commands).map(([name, [command]]) => [
    name,
    command ? () => execute(command).seconds : undefined,
  ]);
  const times = interleave<number>(runs, Object.fromEntries(trials));
  printTable(
    "Tools, on the H2 recording",
    Object.keys(times).map((name) => {
      const other = commands[name][1] ?? "";
      const ratio = times[other] && median(times[name]) / median(times[other]);
      const text = ratio < 1 ? `1/${(1 / ratio).toFixed(1)} of` : `${ratio?.toFixed(2)} times`;
      return { command: name, s: spread(times[name]), compared: ratio ? `${text} ${other}` : "" };
    }),
  );
}

function sizes({ original }: Bench, path: (name: string) => string): void {
  const calls = callsIn(path("h2"));
  const forms = {
    h2: "as recorded",
    ...(original ? { original: "the original, after optimize=" } : {}),
    ranked: "ranked IDs",
    gzip: "compress=gzip",
    small: "ranked IDs, flow-encode --compress gzip",
  };
  const rows = Object.entries(forms).map(([name, form]) => ({
    form,
    bytes: traceBytes(path(name)),
  }));
  writeFileSync(path("page.html"), execute(tool("flow-graph", path("h2")), true).stdout);
  rows.push({ form: "flow-graph's page", bytes: statSync(path("page.html")).size });
  printTable(
    "Size of the H2 recording",
    rows.map(({ form, bytes }) => ({
      form,
      MB: (bytes / 1e6).toFixed(1),
      "bytes/call": (bytes / calls).toFixed(3),
    })),
  );
}

function memory(path: (name: string) => string): void {
  if (process.platform !== "linux") return;
  const trace = readFileSync(traceIn(path("h2")));
  for (let i = 0; i < 10; i++) appendFileSync(path("tenfold/thread-1.flow"), trace);
  const reporter = join(ROOT, "test", "fixtures", "node", "peak-memory.cjs");
  const commands: Record<string, (recording: string) => string[]> = {
    "flow-cat": (recording) => tool("flow-cat", traceIn(recording)),
    "flow-count": (recording) => tool("flow-count", recording),
    "flow-encode": (recording) =>
      tool("flow-encode", "--ids", path("ranked.properties"), traceIn(recording)),
    "flow-tree --depth 12": (recording) => tool("flow-tree", "--depth", "12", recording),
    "flow-graph": (recording) => tool("flow-graph", recording),
    "flow-diff": (recording) => tool("flow-diff", recording, recording),
  };
  const peak = ([node, ...args]: string[]): string =>
    (
      Number(/peak (\d+)/.exec(execute([node, "--require", reporter, ...args]).stderr)?.[1]) / 1000
    ).toFixed(0);
  printTable(
    "Peak memory",
    Object.entries(commands).map(([command, on]) => ({
      command,
      "MB, H2 recording": peak(on(path("h2"))),
      "MB, ten times its size": peak(on(path("tenfold"))),
    })),
  );
  remove(path("tenfold"));
}
