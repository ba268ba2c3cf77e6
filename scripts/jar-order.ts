import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

interface Zip {
  unzipSync(zip: Uint8Array): Record<string, Uint8Array>;
  zipSync(files: Record<string, Uint8Array>, options: { level: number; mtime: Date }): Uint8Array;
}

const zip: Zip = createRequire(join(ROOT, "packages", "flow-agent", "package.json"))("fflate");

const AGENT = "flowtools/agent/";

/** These run in the application's class loader. */
const NOT_BOOT = /^flowtools\/agent\/(boot|control)\//;

/** What only these refer to is defined only if `Agent` finds an option that needs it. */
const OPTIONAL = {
  hooks: [
    ...["Servlets", "Jdbc", "UrlConnections", "JavaNetHttp", "ApacheHttp", "OkHttp"],
    ...["ThreadStarts", "ThreadPools", "SubmittedFutures", "ForkJoin", "Stages", "EventLoops"],
  ],
  named: ["NamedCalls", "Catches"],
  ids: ["IdsReader", "Ranking"],
  instrument: ["ConstructorProbes"],
  window: ["LeaseWatcher"],
};

/**
 * Puts the entries in the order that `boot/BootClasses` relies on: all that it does not define, ending
 * with `Define`; the optional classes; `end-of-optional`; the other classes. Supertypes come first.
 */
export function inBootOrder(jar: Uint8Array): Uint8Array {
  const entries = zip.unzipSync(jar);
  const classes = new Map<string, Buffer>();
  for (const [path, bytes] of Object.entries(entries)) {
    if (path.endsWith(".class") && !NOT_BOOT.test(path))
      classes.set(path.slice(0, -".class".length), Buffer.from(bytes));
  }
  const roots = Object.entries(OPTIONAL).flatMap(([directory, names]) =>
    names.map((name) => `${AGENT}${directory}/${name}`),
  );
  const missing = roots.find((name) => !classes.has(name));
  if (missing) throw new Error(`scripts/jar-order.ts names ${missing}, which is gone`);
  const needed = closure(classes, [`${AGENT}Agent`], (file) =>
    mentioned(file).filter((name) => !roots.includes(name.replace(/\$.*/, ""))),
  );
  const optional = closure(classes, roots, mentioned);
  const isOptional = (name: string): boolean => optional.has(name) && !needed.has(name);
  const sorted = [...closure(classes, [...classes.keys()], supertypes).keys()];
  const tail = [
    `${AGENT}boot/Define.class`,
    ...sorted.filter(isOptional).map((name) => `${name}.class`),
    `${AGENT}boot/end-of-optional`,
    ...sorted.filter((name) => !isOptional(name)).map((name) => `${name}.class`),
  ];
  const head = Object.keys(entries).filter((path) => !tail.includes(path));
  const files = [...head, ...tail].map((path) => [path, entries[path] ?? new Uint8Array()]);
  return zip.zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2026, 0, 1) });
}

/** The classes that `names` lead to, each after those that it leads to. */
function closure(
  classes: Map<string, Buffer>,
  names: string[],
  next: (file: Buffer) => string[],
): Map<string, Buffer> {
  const found = new Map<string, Buffer>();
  const begun = new Set<string>();
  const visit = (name: string): void => {
    const file = classes.get(name);
    if (!file || begun.has(name)) return;
    begun.add(name);
    next(file).forEach(visit);
    found.set(name, file);
  };
  names.forEach(visit);
  return found;
}

function mentioned(file: Buffer): string[] {
  return file.toString("latin1").match(/(flowtools\/agent\/|java\/lang\/Flow)[\w/$]+/g) ?? [];
}

/** The bytes after a constant's tag, where they are not 4. Tag 1 is a text with its length. */
const CONSTANT_SIZES: Record<number, number> = { 5: 8, 6: 8, 7: 2, 8: 2, 15: 3, 16: 2 };

function supertypes(file: Buffer): string[] {
  const starts = [0];
  let at = 10;
  while (starts.length < file.readUInt16BE(8)) {
    const tag = file[at++];
    const size = tag === 1 ? 2 + file.readUInt16BE(at) : (CONSTANT_SIZES[tag] ?? 4);
    // A long or a double takes two numbers.
    starts.push(...(tag === 5 || tag === 6 ? [at, at] : [at]));
    at += size;
  }
  const constant = (reference: number): number => starts[file.readUInt16BE(reference)];
  // After the constants: flags, this class, its superclass, and a count of interfaces.
  const interfaces = Array.from({ length: file.readUInt16BE(at + 6) }, (_, i) => at + 8 + 2 * i);
  return [at + 4, ...interfaces].map((reference) => {
    const text = constant(constant(reference));
    return file.toString("latin1", text + 2, text + 2 + file.readUInt16BE(text));
  });
}
