import type { FileChange } from "./change.js";

type Paths = Pick<FileChange, "oldPath" | "newPath" | "aliases">;

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** `"caf\303\251.js"` is `café.js`. */
export function unquote(name: string): string {
  if (!/^".*" *$/s.test(name)) return name;
  return name
    .trimEnd()
    .slice(1, -1)
    .replace(/(?:\\[0-7]{3})+|\\(.)/g, (octets, letter: string | undefined) => {
      if (letter) return ESCAPES[letter] ?? letter;
      const bytes = octets.split("\\").slice(1);
      return Buffer.from(bytes.map((each) => Number.parseInt(each, 8))).toString();
    });
}

/** The name in a `---` or `+++` line, where a tab and a time may follow it. */
export function nameInHeader(line: string): string {
  return unquote(line.slice(4).split("\t")[0]);
}

/** Splits `a/x y.js b/x y.js`. A name may hold the separator, so it is where the two agree most. */
export function twoNames(text: string, separator: string): [string, string] | undefined {
  const quoted =
    new RegExp(`^(${QUOTED})${separator}(.+)$`, "s").exec(text) ??
    new RegExp(`^([^"]+)${separator}(${QUOTED})$`, "s").exec(text);
  if (quoted) return [unquote(quoted[1]), unquote(quoted[2])];
  let best: [string, string] | undefined;
  const parts = text.split(separator);
  for (let i = 1; i < Math.min(parts.length, 200); i++) {
    const pair: [string, string] = [
      parts.slice(0, i).join(separator),
      parts.slice(i).join(separator),
    ];
    if (!best || commonEnd(...pair).length > commonEnd(...best).length) best = pair;
  }
  return best;
}

/** The path of a file that git names twice, with any two prefixes or none. */
export function gitPaths(before: string, after: string): Paths {
  const path = commonEnd(before, after);
  const bare = [before, after].map(withoutPrefix);
  if (before === after || bare[0] === bare[1]) return { oldPath: path, newPath: path };
  // As with --no-index.
  const plain = plainPaths(before, after);
  return { ...plain, aliases: [bare[1], bare[0], ...(plain.aliases ?? [])] };
}

/** The path of a file that `diff` compared with its other version, which has another path. */
export function plainPaths(before: string, after: string): Paths {
  const names = [after, before].filter((name) => name !== "/dev/null");
  const path = commonEnd(before, after) || names[0];
  return {
    oldPath: before === "/dev/null" ? undefined : path,
    newPath: after === "/dev/null" ? undefined : path,
    aliases: [...names, ...(names.includes(path) ? names.map(withoutPrefix) : [path])],
  };
}

function withoutPrefix(name: string): string {
  return name.replace(/^(?:\.\.\/)*[^/]*\//, "");
}

function commonEnd(a: string, b: string): string {
  const [first, second] = [a.split("/"), b.split("/")];
  let n = 0;
  while (n < first.length && first.at(-1 - n) === second.at(-1 - n)) n++;
  return first.slice(first.length - n).join("/");
}
