import { join } from "node:path";
import { onTestFinished } from "vitest";
import { oddDirectory, removeControlDirectory } from "./control.js";
import { PROGRAMS } from "./node.js";
import { directory, start } from "./shell.js";

export const WINDOWS = join(PROGRAMS, "windows");

/** Resolves once a started program's stderr holds `text`. */
export function said({ child, done }, text) {
  let stderr = "";
  return new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      stderr += chunk;
      if (stderr.includes(text)) resolve(stderr);
    });
    done.then(() => reject(new Error(`ended before saying ${text}: ${stderr}`)));
  });
}

/** Starts the fixture's server under the launcher. It is ended with the test. */
export async function startServer(
  options = ["--paused"],
  node = process.execPath,
  context = { onTestFinished },
) {
  const out = join(directory(), "out");
  const argv = [
    "flow-agent",
    "--target",
    "src/",
    "--out",
    out,
    ...options,
    "--",
    node,
    "server.js",
  ];
  const server = start(argv, { cwd: WINDOWS });
  context.onTestFinished(() => void server.child.kill());
  const [pid, port] = (await server.printed(" up")).split(" ");
  context.onTestFinished(() => removeControlDirectory(pid));
  const get = async (path, of = "") =>
    (await fetch(`http://127.0.0.1:${port}/${path}?of=${encodeURIComponent(of)}`)).json();
  const exit = () => get("exit").catch(() => server.done);
  return { ...server, pid, out, get, exit, context };
}

/** Opens a window on `w` in a new directory. */
export async function openWindow({ pid, context }, ...options) {
  const cwd = oddDirectory();
  const window = start(["flow-agent", "--pid", pid, "--out", "w", ...options], { cwd });
  context.onTestFinished(() => void window.child.kill("SIGKILL"));
  await said(window, "Ctrl-C stops");
  const close = () => {
    window.child.kill("SIGINT");
    return window.done;
  };
  return { ...window, cwd, out: join(cwd, "w"), close };
}
