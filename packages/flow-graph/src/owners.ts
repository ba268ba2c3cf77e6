import { parseKey } from "flow-format";
import { isGenerated, simpleName } from "flow-format/internal";

/** The module of a method, or the class that its own is nested in or was generated from. */
export function ownerOf(key: string): string {
  const { class: owner, parameters } = parseKey(key);
  if (!parameters) return owner || "(default)";
  return sourceClassOf(owner).replace(/(?<=[^.$])\$[^.]*$/, "");
}

/** `Type` for a method of `Event$Type`, and `$1` for one of `Event$1`. Empty for the owner's own. */
export function nestedNameOf(key: string): string {
  const nested = sourceClassOf(parseKey(key).class).slice(ownerOf(key).length);
  return nested
    .replace(/\$+$/, "")
    .replace(/(?<!\$)\$(?=\p{Lu})/gu, ".")
    .replace(/^\./, "");
}

/** A class without what a tool added to its name: `Cart$Line` for `Cart$Line$MockitoMock$1`. */
function sourceClassOf(name: string): string {
  const isMarked = (text: string): boolean => isGenerated(`${text}#m()V`);
  if (!isMarked(name)) return name;
  const starts = [...name.matchAll(/(?<=[^.$_])[$_](?=[^.]*$)/g)].map(({ index }) => index);
  return name.slice(
    0,
    starts.findLast((at) => isMarked(`X${name.slice(at)}`)),
  );
}

/** Names the owners of these methods. A class loses its package unless another has its name. */
export function ownerNames(keys: Iterable<string>): (owner: string) => string {
  const names = new Map<string, string>();
  for (const key of keys) {
    const owner = ownerOf(key);
    names.set(owner, parseKey(key).parameters ? simpleName(owner) : owner);
  }
  const uses = new Map<string, number>();
  for (const name of names.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return (owner) => {
    const name = names.get(owner) ?? owner;
    return uses.get(name) === 1 ? name : owner;
  };
}
