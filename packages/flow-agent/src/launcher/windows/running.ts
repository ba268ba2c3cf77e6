import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { basename } from "node:path";
import { FlowError } from "flow-format";

/** What can be told about a process without disturbing it. */
export interface RunningProcess {
  pid: number;
  /** The ID that it knows itself by, which is another in a container. */
  ownPid: number;
  uid: number;
  gid: number;
  name: string;
  runtime: "jvm" | "node" | undefined;
  /** The rest is known only on Linux. */
  executable?: string | undefined;
  environment?: Map<string, string> | undefined;
  /** `/proc/PID/root` if it has other mounts than this process, and otherwise empty. */
  rootPrefix: string;
}

/** Undefined if there is no such process. */
export function findRunning(pid: number): RunningProcess | undefined {
  if (process.platform === "win32") throw new FlowError("--pid is not available on Windows");
  return existsSync("/proc/self/status") ? fromProc(pid) : fromPs(pid);
}

/** The processes below one, where Linux lists them. */
export function descendantsOf(pid: number): number[] {
  const children = textOf(`/proc/${pid}/task/${pid}/children`)?.match(/\d+/g) ?? [];
  return children.map(Number).flatMap((child) => [child, ...descendantsOf(child)]);
}

/**
 * Does file operations as the process's user. So root follows no link that the user has planted,
 * and leaves no file that the user cannot replace.
 */
export function asOwner<T>({ uid, gid }: RunningProcess, action: () => T): T {
  if (process.geteuid?.() !== 0 || uid === 0) return action();
  const [group, groups] = [process.getegid?.() ?? 0, process.getgroups?.() ?? []];
  try {
    process.setgroups?.([gid]);
    process.setegid?.(gid);
    process.seteuid?.(uid);
    return action();
  } finally {
    process.seteuid?.(0);
    process.setegid?.(group);
    process.setgroups?.(groups);
  }
}

function fromProc(pid: number): RunningProcess | undefined {
  const status = textOf(`/proc/${pid}/status`) ?? "";
  const field = (name: string): string[] =>
    new RegExp(`^${name}:\t(.*)`, "m").exec(status)?.[1].split("\t") ?? [];
  // A thread has an entry too.
  if (field("Tgid")[0] !== `${pid}` || /^[ZX]/.test(field("State")[0])) return undefined;
  const executable = attempt(() => readlinkSync(`/proc/${pid}/exe`))?.replace(/ \(deleted\)$/, "");
  const name = executable ? basename(executable) : field("Name")[0];
  const library = /\/lib(jvm|node)\.so/.exec(textOf(`/proc/${pid}/maps`) ?? "")?.[1];
  const variables = textOf(`/proc/${pid}/environ`)?.split("\0");
  const mounts = (of: number | "self") => attempt(() => statSync(`/proc/${of}/ns/mnt`).ino);
  return {
    pid,
    ownPid: Number(field("NSpid").at(-1) ?? pid),
    uid: Number(field("Uid")[1]),
    gid: Number(field("Gid")[1]),
    name,
    runtime: runtimeOf(name) ?? (library as RunningProcess["runtime"]),
    executable,
    environment:
      variables && new Map(variables.map((each) => each.split(/=(.*)/s, 2) as [string, string])),
    rootPrefix: (mounts(pid) ?? mounts("self")) === mounts("self") ? "" : `/proc/${pid}/root`,
  };
}

function fromPs(pid: number): RunningProcess | undefined {
  const columns = ["uid=", "gid=", "ucomm="].flatMap((column) => ["-o", column]);
  const { stdout } = spawnSync("ps", [...columns, "-p", `${pid}`], { encoding: "utf8" });
  const [, uid, gid, name] = /(\d+) +(\d+) +(.*\S)/.exec(stdout ?? "") ?? [];
  if (name === undefined) return undefined;
  const runtime = runtimeOf(name);
  return { pid, ownPid: pid, uid: Number(uid), gid: Number(gid), name, runtime, rootPrefix: "" };
}

function runtimeOf(name: string): RunningProcess["runtime"] {
  if (name === "java") return "jvm";
  return /^(node(js)?(-?\d[\d.]*)?|electron)$/.test(name) ? "node" : undefined;
}

function textOf(path: string): string | undefined {
  return attempt(() => readFileSync(path, "utf8"));
}

/** The process may have ended, or may hide this. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
