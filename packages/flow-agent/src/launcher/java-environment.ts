import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Warn } from "flow-format";
import { type Given, givenIn, type Values } from "../node/shared/options.js";
import { loadableJar, openable, openableDirectory } from "./java-paths.js";
import type { RecordOptions } from "./options.js";
import type { RunFiles } from "./run-files.js";

export const JAR_NAME = "flow-agent.jar";

/** Java 8 ignores all of a longer JAVA_TOOL_OPTIONS, the user's own options included. */
const JAVA_8_LIMIT = 1023;

/** The variables with which every JVM records itself. */
export async function javaEnvironment(
  options: RecordOptions,
  files: RunFiles,
  warn?: Warn,
): Promise<NodeJS.ProcessEnv> {
  if (!existsSync(join(files.dist, JAR_NAME))) return {};
  const jar = await loadableJar(join(files.dist, JAR_NAME), files.scratch);
  const own = process.env.JAVA_TOOL_OPTIONS;
  const variable = (pairs: string): string =>
    quoted(`-javaagent:${jar}=${pairs}`) + (own ? ` ${own}` : "");
  const fits = (text: string): boolean => Buffer.byteLength(text) <= JAVA_8_LIMIT;

  const pairs = await agentOptions(options, files);
  if (fits(variable(pairs))) return { JAVA_TOOL_OPTIONS: variable(pairs) };
  const file = join(files.scratch, "options");
  writeFileSync(file, pairs);
  const short = variable(`@${file}`);
  if (!fits(short)) {
    warn?.(
      `with the agent, JAVA_TOOL_OPTIONS is over ${JAVA_8_LIMIT} bytes, and Java 8 may ignore all of it`,
    );
  }
  return { JAVA_TOOL_OPTIONS: short };
}

type JarValue = string | number | boolean | string[] | undefined;
type JarValues = Record<string, JarValue>;

async function agentOptions(options: RecordOptions, files: RunFiles): Promise<string> {
  const { out, ids, report, scratch } = files;
  // Under a command, each JVM adds to what the launcher has cleared. A window clears for itself.
  const append = !options.paused || options.append;
  // The launcher has made `files.ids` from `ids` or `optimize`.
  const own = { ...options, out, append, ids: undefined, optimize: undefined };
  const values = Object.entries<JarValue>({ ...(await jarValues(own, scratch)), ids, report });
  // In the jar, every switch is off by default.
  return optionText(Object.fromEntries(values.filter(([, value]) => value !== false)));
}

/** The options that the jar reads, in its form. A path that Java cannot open gets a link in `scratch`. */
export async function jarValues(options: Values, scratch: string): Promise<JarValues> {
  const values: JarValues = {};
  for (const given of givenIn(options, "jvm")) values[given.name] = await jarValue(given, scratch);
  return values;
}

async function jarValue({ kind, value, startOnly }: Given, scratch: string): Promise<JarValue> {
  switch (kind) {
    case "prefixes":
      return value.map(classPrefix);
    case "path":
      return value && openable(resolve(value), scratch);
    case "paths":
      return Promise.all(value.map((path) => openable(path, scratch)));
    case "directory":
      return value && openableDirectory(resolve(value), scratch);
    case "duration":
      return `${value}ms`;
    default:
      // The jar refuses a window that names such an option, even to turn it off.
      return startOnly ? value || undefined : value;
  }
}

/** `{ target: ["a.", "b."], out: "/x,y" }` gives `target=a.+b.,out=/x%2Cy,encoded=true`. */
export function optionText(values: JarValues): string {
  return Object.entries<JarValue>({ ...values, encoded: true })
    .map(([key, value]) => [key, [value ?? []].flat().map(encode).join("+")])
    .filter(([, text]) => text !== "")
    .map(([key, text]) => `${key}=${text}`)
    .join(",");
}

/** `com/shop/` as `com.shop.`. The slashes after a `#` are a descriptor's. */
function classPrefix(prefix: string): string {
  return prefix.replace(/^[^#]*/, (name) => name.replaceAll("/", "."));
}

function encode(value: string | number | boolean): string {
  return encodeURIComponent(value).replaceAll("%2F", "/").replaceAll("'", "%27");
}

/** The JVM knows quotes and no escapes, so a quote goes inside the other kind. */
function quoted(option: string): string {
  return /[\s"']/.test(option) ? `"${option.replaceAll('"', `"'"'"`)}"` : option;
}
