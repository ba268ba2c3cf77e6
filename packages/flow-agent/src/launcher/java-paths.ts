import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { errorCode } from "flow-format";
import { privateDirectory } from "../node/shared/private-directory.js";

/**
 * Outside macOS and Windows, a JVM takes file names in its locale's encoding. That is ASCII where
 * the locale is not installed or a script changes it, so only ASCII is sure to work.
 */
function javaCanOpen(path: string): boolean {
  return ["darwin", "win32"].includes(process.platform) || /^[ -~]*$/.test(path);
}

/** The JVM also ends a jar's path at the first "=". */
const javaCanLoad = (jar: string): boolean => javaCanOpen(jar) && !jar.includes("=");

/** A temporary directory whose files every JVM can open. */
export function temporaryDirectory(): string {
  return javaCanLoad(tmpdir()) || !existsSync("/tmp") ? tmpdir() : "/tmp";
}

/** The jar, or else a copy that a JVM can load. */
export async function loadableJar(jar: string, scratch: string): Promise<string> {
  if (javaCanLoad(jar)) return jar;
  const copy = `${await standIn(readFileSync(jar), scratch)}.jar`;
  if (!existsSync(copy)) {
    copyFileSync(jar, join(scratch, "jar"));
    renameSync(join(scratch, "jar"), copy);
  }
  return copy;
}

/** {@link openable}, for a directory that need not exist. */
export function openableDirectory(directory: string, scratch: string): Promise<string> {
  if (!javaCanOpen(directory)) mkdirSync(directory, { recursive: true });
  return openable(directory, scratch);
}

/** The path, or else a link to it that a JVM can open. */
export async function openable(path: string, scratch: string): Promise<string> {
  if (javaCanOpen(path)) return path;
  const link = await standIn(path, scratch);
  try {
    symlinkSync(path, link);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
  return link;
}

/** A path that stays valid after the run, since a daemon may outlive it and start more JVMs. */
async function standIn(identity: string | Buffer, scratch: string): Promise<string> {
  const name = (await import("node:crypto")).createHash("sha256").update(identity).digest("hex");
  return join(privateDirectory(temporaryDirectory()) ?? scratch, name.slice(0, 16));
}
