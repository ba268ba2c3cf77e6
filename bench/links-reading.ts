import { join } from "node:path";
import { ROOT } from "../scripts/workspace.js";
import {
  type Bench,
  execute,
  interleave,
  median,
  printTable,
  remove,
  spread,
  tool,
  WORKLOADS,
} from "./measure.js";

const LINKS = 10_000_000;
const LINKS_PER_ROUND = 4;

const COMMANDS = [["flow-count"], ["flow-count", "--by", "edge"], ["flow-tree"]];

export function benchReadingLinks({ scratch, runs, wants }: Bench): void {
  if (!wants("tools links")) return;
  const out = join(scratch, "links");
  const program = [process.execPath, "links.cjs", `${LINKS / LINKS_PER_ROUND}`];
  const options = ["--async", "--target", "links.cjs", "--out", out];
  execute(tool("flow-agent", ...options, "--", ...program), false, WORKLOADS);
  const reporter = join(ROOT, "test", "fixtures", "node", "peak-memory.cjs");
  const trial =
    ([name, ...flags]: string[]) =>
    (): { seconds: number; megabytes: number } => {
      const [node, ...args] = tool(name, ...flags, out);
      const { seconds, stderr } = execute([node, "--require", reporter, ...args]);
      return { seconds, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1000 };
    };
  const rows = COMMANDS.map((command) => {
    const trials = { linked: trial(command), sync: trial([...command, "--sync"]) };
    const { linked, sync } = interleave(runs, trials);
    const [times, syncTimes] = [linked, sync].map((all) => all.map(({ seconds }) => seconds));
    return {
      command: command.join(" "),
      s: spread(times),
      "s, --sync": spread(syncTimes),
      times: (median(times) / median(syncTimes)).toFixed(1),
      MB: median(linked.map(({ megabytes }) => megabytes)).toFixed(0),
    };
  });
  printTable("Reading 10 million links", rows);
  remove(out);
}
