import { readFileSync, statSync } from "node:fs";
import { hasOnlyOurOptions, valuesOf, WHY_AND_REMEDY } from "./env-file.js";

/** Node drops the `nodeOptions` of its configuration file when NODE_OPTIONS is set, as we have. */
export function reportConfigFile(dist: string, say: (message: string) => void): void {
  const { execArgv } = process;
  const file =
    valuesOf(execArgv, /^--(experimental-)?config-file(=|$)/).values.pop() ??
    (execArgv.includes("--experimental-default-config-file") ? "node.config.json" : undefined);
  if (!file || !hasOnlyOurOptions(dist)) return;
  const { nodeOptions = {} } = statSync(file).isFile()
    ? JSON.parse(readFileSync(file, "utf8").trim())
    : {};
  const flags = Object.keys(nodeOptions).map((name) => `--${name}`);
  if (flags.length === 0) return;
  say(`process ${process.pid} may run without ${flags.join(" ")} from ${file}, ${WHY_AND_REMEDY}`);
}
