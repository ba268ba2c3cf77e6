import { isGenerated, parseKey, simpleName } from "flow-format";

/** The module of a method, or the class that its own is nested in or was generated from. */
export function ownerOf(key: string): string {
  const { class: owner, parameters } = parseKey(key);
  if (!parameters) return owner || "(default)";
  const suffix = isGenerated(key) ? /(?<=[^.$_])[$_][^.]*$/ : /(?<=[^.$])\$[^.]*$/;
  return owner.replace(suffix, "");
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
