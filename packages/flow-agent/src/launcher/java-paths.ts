import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { errorCode } from "flow-format/internal";
import { privateDirectory } from "../node/shared/private-directory.js";

const isAscii = (path: string): boolean => /^[ -~]*$/.test(path);

/**
 * Outside macOS and Windows, a JVM takes file names in its locale's encoding. That is ASCII where
 * the locale is not installed or a script changes it, so only ASCII is sure to work.
 */
function javaCanOpen(path: string): boolean {
  return ["darwin", "win32"].includes(process.platform) || isAscii(path);
}

/** The JVM also ends a jar's path at the first "=". */
function javaCanLoad(jar: string): boolean {
  if (jar.includes("=")) return false;
  if (process.platform !== "win32") return javaCanOpen(jar);
  // On Windows it takes that path in the ANSI code page, and again after expanding 8.3 names.
  try {
    return isAscii(jar) && isAscii(realpathSync.native(jar));
  } catch {
    return isAscii(jar);
  }
}

/** A temporary directory whose files every JVM can open. */
export function temporaryDirectory(): string {
  if (javaCanLoad(tmpdir())) return tmpdir();
  if (process.platform === "win32") return directoryInWindowsTemp() ?? tmpdir();
  return existsSync("/tmp") ? "/tmp" : tmpdir();
}

/**
 * This user's directory in the system's Temp. Anyone could make one of a known name there, so it has
 * a random one, and a note among the user's own files says which it is.
 */
function directoryInWindowsTemp(): string | undefined {
  const { LOCALAPPDATA = tmpdir(), SystemRoot = "C:\\Windows" } = process.env;
  const note = join(LOCALAPPDATA, "flow-tools-temp.txt");
  const describe = (path: string): string => `${path}\n${statSync(path, { bigint: true }).ino}`;
  try {
    const noted = existsSync(note) ? readFileSync(note, "utf8") : "";
    const [earlier] = noted.split("\n");
    if (existsSync(earlier) && describe(earlier) === noted) return earlier;
    const made = mkdtempSync(join(SystemRoot, "Temp", "flow-tools-"));
    writeFileSync(note, describe(made));
    return made;
  } catch {
    return undefined;
  }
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
