import { posix } from "node:path";
import { parseKey } from "flow-format/internal";
import type { Outlines, SourceFile } from "./outlines.js";
import type { Part } from "./sources/outline.js";
import { isOfJvm } from "./sources/project.js";
import type { Method } from "./suite.js";

/** A static block, a static field that is more than a literal or a name, or a type whose fields need no `static`. */
const MAY_CALL_ONCE =
  /\bstatic\s*\{|\bstatic\b[^;(={]*(?:@|=(?!\s*(?:"(?:\\.|[^"\\])*"|'[^;]+'|[\w.]+)\s*;))|\b(?:enum|interface)\s/;

/**
 * A static initializer runs within the first test that needs its class, so the recording gives its
 * calls to that test alone. This finds those whose source calls a method that leads to an affected one.
 */
export function* staticInitializersCalling(
  affected: ReadonlyMap<Method, string>,
  outlines: Outlines,
): Generator<[SourceFile, Part, because: string]> {
  const leading = new Map([...affected].filter(([{ file = "" }]) => isOfJvm(file)));
  if (leading.size === 0) return;
  for (const [{ callers }, because] of leading)
    for (const caller of callers) if (!leading.has(caller)) leading.set(caller, because);
  const calls = [...leading].map(([{ key, file = "" }, because]) => {
    const { method, simpleClass } = parseKey(key);
    const call = method === "<init>" ? `new ${simpleClass.split("$").at(-1)}` : `${method}(`;
    return { call, owner: classOf(file), because };
  });
  const files = [...outlines.having(MAY_CALL_ONCE, true)];
  for (const file of files) {
    for (const part of file.parts.filter(({ initializes }) => initializes === "class")) {
      const words = new Set([...part.words, classOf(file.path)]);
      // Constructors are seldom recorded, so what they call counts as the initializer's.
      if (file.text.includes("enum ")) words.add(`new ${classOf(file.path)}`);
      for (const word of words) {
        for (const made of word.startsWith("new ") ? outlines.having(word.slice(4), true) : []) {
          if (made !== file && classOf(made.path) !== word.slice(4)) continue;
          for (const each of made.parts.filter(({ initializes }) => initializes === "object"))
            for (const code of [each, ...each.functions])
              for (const used of code.words) words.add(used);
        }
      }
      // A static import names a method's class for the whole file.
      const names = (owner: string): boolean =>
        words.has(owner) ||
        new RegExp(`import static [\\w.]*\\b${owner.replace(/\W/g, ".")}\\.`).test(file.text);
      const hit = calls.find(({ call, owner }) => words.has(call) && names(owner));
      if (hit) yield [file, part, hit.because];
    }
  }
}

function classOf(path: string): string {
  return posix.parse(path).name;
}
