import { copyFileSync, existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { isDirectory } from "flow-format";
import { requireOption, SETTINGS_VARIABLE, type Settings } from "../node/settings.js";
import type { RecordOptions } from "./options.js";

/** The files of one run, as absolute paths. */
export interface RunFiles {
  /** The directory of the jar and of the Node recorder. */
  dist: string;
  scratch: string;
  out: string;
  report: string;
  ids: string | undefined;
}

export const JAR_NAME = "flow-agent.jar";

/** The environment in which every JVM and Node process records itself. */
export function recordingEnvironment(options: RecordOptions, files: RunFiles): NodeJS.ProcessEnv {
  const env = { ...process.env };
  const prepend = (name: string, option: string): void => {
    env[name] = process.env[name] ? `${option} ${process.env[name]}` : option;
  };
  if (existsSync(join(files.dist, JAR_NAME)))
    prepend("JAVA_TOOL_OPTIONS", javaOption(options, files));
  prepend("NODE_OPTIONS", requireOption(files.dist));
  env[SETTINGS_VARIABLE] = JSON.stringify(nodeSettings(options, files));
  return env;
}

function javaOption(options: RecordOptions, files: RunFiles): string {
  const { target, exclude = [], format, compress, limit, constructors, lambdas, debug } = options;
  let { out } = files;
  let jar = join(files.dist, JAR_NAME);
  // The JVM ends the jar's path at the first "=".
  if (jar.includes("=") || !javaCanOpen(jar)) {
    copyFileSync(jar, join(files.scratch, JAR_NAME));
    jar = join(files.scratch, JAR_NAME);
  }
  if (!javaCanOpen(out)) {
    mkdirSync(out, { recursive: true });
    symlinkSync(out, join(files.scratch, "out"));
    out = join(files.scratch, "out");
  }
  const { ids, report } = files;
  const values = {
    target,
    exclude,
    out,
    ids,
    report,
    format,
    compress,
    limit,
    constructors,
    lambdas,
    debug,
  };
  const pairs = Object.entries(values)
    .map(([key, value]) => [key, [value || []].flat().map(encode).join("+")])
    .filter(([, text]) => text !== "")
    .map(([key, text]) => `${key}=${text}`);
  const option = `-javaagent:${jar}=${pairs.join(",")},append=true,encoded=true`;
  // The JVM knows quotes and no escapes, so a quote goes inside the other kind.
  return /[\s"']/.test(option) ? `"${option.replaceAll('"', `"'"'"`)}"` : option;
}

function encode(value: string | number | true): string {
  return encodeURIComponent(value).replaceAll("%2F", "/").replaceAll("'", "%27");
}

/** Outside macOS and Windows, a JVM takes file names in the locale's encoding. */
function javaCanOpen(path: string): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const unicode =
    ["darwin", "win32"].includes(process.platform) ||
    /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
  return unicode || /^[ -~]*$/.test(path);
}

function nodeSettings(options: RecordOptions, { out, ids, report }: RunFiles): Settings {
  const root = realpathSync(".");
  const { limit, debug = false } = options;
  return {
    root,
    target: options.target.map((prefix) => modulePrefix(prefix, root)),
    exclude: (options.exclude ?? []).map((prefix) => modulePrefix(prefix, root)),
    jsonl: options.format === "jsonl",
    gzip: options.compress === "gzip",
    ...{ out, ids, report, limit, debug },
  };
}

/** A prefix as a shell completes it, in the form that module names have. */
function modulePrefix(prefix: string, root: string): string {
  const real = isAbsolute(prefix) && existsSync(prefix) ? realpathSync(prefix) : prefix;
  const slash = /[\\/]$/.test(prefix) || isDirectory(prefix) ? "/" : "";
  const path = isAbsolute(prefix) ? (relative(root, real) || ".") + slash : prefix;
  return path.replaceAll(sep, "/").replace(/^(.*\/)?node_modules\/(?=.)|^(\.\/)+/, "") || ".";
}
