import { copyFileSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { RecordOptions } from "./options.js";
import type { RunFiles } from "./run-files.js";

export const JAR_NAME = "flow-agent.jar";

/** The variables with which every JVM records itself. */
export function javaEnvironment(options: RecordOptions, files: RunFiles): NodeJS.ProcessEnv {
  if (!existsSync(join(files.dist, JAR_NAME))) return {};
  const own = process.env.JAVA_TOOL_OPTIONS;
  return { JAVA_TOOL_OPTIONS: javaOption(options, files) + (own ? ` ${own}` : "") };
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
