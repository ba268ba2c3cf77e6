import { readFileSync, statSync } from "node:fs";
import { requireOption } from "../../shared/node-options.js";
import { valuesOf } from "./env-file.js";

/** Node drops the `nodeOptions` of its configuration file when NODE_OPTIONS is set, as we have. */
export function reportConfigFile(dist: string, say: (message: string) => void): void {
  const { execArgv } = process;
  const file =
    valuesOf(execArgv, /^--(experimental-)?config-file(=|$)/).values.pop() ??
    (execArgv.includes("--experimental-default-config-file") ? "node.config.json" : undefined);
  // If the program has set the variable too, they are dropped without us.
  if (!file || process.env.NODE_OPTIONS?.trim() !== requireOption(dist)) return;
  const { nodeOptions = {} } = statSync(file).isFile()
    ? JSON.parse(readFileSync(file, "utf8").trim())
    : {};
  const flags = Object.keys(nodeOptions).map((name) => `--${name}`);
  if (flags.length === 0) return;
  say(
    `process ${process.pid} may run without ${flags.join(" ")} from ${file}, since flow-agent has set NODE_OPTIONS; give that to node, or set it in NODE_OPTIONS`,
  );
}
