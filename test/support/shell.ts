import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "..", "..");
export const FIXTURES = join(ROOT, "test", "fixtures");
export const ORIGINAL = join(FIXTURES, "original");

/** Whether this is `test:all`, which adds the other JDK and Node releases and the heavy programs. */
export const ALL = process.env.FLOW_TEST_ALL === "true";

/** A new directory that holds `files`, and is removed after the run. */
export function directory(files = {}) {
  const path = mkdtempSync(join(process.env.FLOW_TEST_SCRATCH, "t"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

/**
 * Starts a program with the flow commands on its PATH, and none of this test run's variables. Nor
 * does it get NODE_EXTRA_CA_CERTS, which doubles the time that Node takes to start.
 */
export function start(
  [program, ...args],
  { cwd = ROOT, env = {}, input = "", timeout = 290_000 } = {},
) {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|VITEST|NODE_(ENV|OPTIONS|PATH|EXTRA_CA_CERTS)$|FORCE_)/i.test(name),
  );
  const PATH = [join(ROOT, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const child = spawn(program, args, {
    cwd,
    env: { ...Object.fromEntries(own), PATH, npm_config_update_notifier: "false", ...env },
    timeout,
    killSignal: "SIGKILL",
  });
  const [out, err] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  child.stdin.on("error", () => {}).end(input);
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => {
      const bytes = Buffer.concat(out);
      resolve({ status, signal, bytes, stdout: `${bytes}`, stderr: `${Buffer.concat(err)}` });
    });
  });
  /** Resolves to stdout so far, once that holds `text`. */
  const printed = (text) =>
    new Promise((resolve, reject) => {
      const check = () =>
        `${Buffer.concat(out)}`.includes(text) && resolve(`${Buffer.concat(out)}`);
      child.stdout.on("data", check);
      done.then(({ stderr }) => reject(new Error(`ended before printing ${text}: ${stderr}`)));
      check();
    });
  return { child, done, printed };
}

export const run = (argv, options) => start(argv, options).done;

/** Runs a bash script. A pipeline fails if any part of it does. */
export async function sh(script, options) {
  const result = await run(["bash", "-o", "pipefail", "-ec", script], options);
  const missing = /\b(jq|dot|zstd): command not found/.exec(result.stderr);
  if (missing && process.env.CI !== "true") globalThis.skipTest(`${missing[1]} is not installed`);
  return result;
}

/** The stdout of a script that must succeed. */
export async function output(script, options) {
  const { status, stdout, stderr } = await sh(script, options);
  if (status !== 0)
    throw new Error(`${script} ended with ${status}:\n${stdout.slice(-3000)}${stderr}`);
  return stdout;
}

export const jsonLines = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** The script's stdout, and the highest peak memory of its Node processes. */
export async function withPeakMemory(script, options) {
  const report = join(FIXTURES, "node", "peak-memory.cjs");
  const { stdout, stderr } = await sh(script, {
    ...options,
    env: { NODE_OPTIONS: `-r "${report}"` },
  });
  const peaks = [...stderr.matchAll(/peak (\d+) KB/g)].map(([, size]) => size / 1000);
  if (peaks.length === 0) throw new Error(stderr);
  return { stdout, megabytes: Math.max(...peaks) };
}
