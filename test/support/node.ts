import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ALL, directory, FIXTURES, ROOT, start } from "./shell.js";

export const PROGRAMS = join(FIXTURES, "node");
export const MODULES = join(ROOT, "test", "node_modules");

// Each runner's arguments to Node. Their own limits of a few seconds would make speed matter.
export const MOCHA = [join(MODULES, "mocha", "bin", "mocha.js"), "--timeout=0"];
export const jestOf = (name = "jest") => [
  join(MODULES, name, "bin", "jest.js"),
  "--testTimeout=600000",
];
export const VITEST = [
  join(ROOT, "node_modules", "vitest", "vitest.mjs"),
  ...["run", "--globals", "--testTimeout=0", "--hookTimeout=0"],
];

/** The releases in test/package.json, which are for Linux on x64. Elsewhere, this one. */
const installed = (
  ALL ? ["node-20", "node-22-early", "node-22", "node-24"] : ["node-20", "node-24"]
)
  .map((name) => join(MODULES, name, "bin", "node"))
  .filter(existsSync);

const chosen = process.env.FLOW_NODES?.split(delimiter) ?? installed;

export const NODES = (chosen.length > 0 ? chosen : [process.execPath]).map((node) => {
  const version = `${execFileSync(node, ["-p", "process.versions.node"])}`.trim();
  return { node, version, major: Number.parseInt(version, 10) };
});

/** The newest release, and under `test:all` every other. */
export const MAIN_NODES = ALL ? NODES : NODES.slice(-1);

/** Starts a command under flow-agent. Its stderr is the program's own, and its summary is apart. */
export function startRecording(command, { options = ["--target", "."], ...settings } = {}) {
  const out = join(directory(), "out");
  const { done, ...rest } = start(
    ["flow-agent", "--out", out, ...options, "--", ...command],
    settings,
  );
  const split = ({ stderr, ...result }) => {
    const at = stderr.lastIndexOf("flow-agent: ");
    return { ...result, out, stderr: stderr.slice(0, at), summary: stderr.slice(at) };
  };
  return { ...rest, out, done: done.then(split) };
}

export const record = (command, settings) => startRecording(command, settings).done;
