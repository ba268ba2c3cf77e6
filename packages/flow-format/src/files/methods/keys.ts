const PRIMITIVES: Record<string, string> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  V: "void",
  Z: "boolean",
};

const TYPE = /\[*(?:[BCDFIJSVZ]|L[^;]+;)/g;
const DESCRIPTOR = new RegExp(`^\\(((?:${TYPE.source})*)\\)(${TYPE.source})$`);

/** What ends the key for a function's code after an `await` or a `yield`. */
export const RESUME_SUFFIX = "@resume";

/** What the key of a wait starts with: `await#src/db.js:14`. */
export const WAIT_PREFIX = "await#";

/** Whether a key is a wait's. The tree by cause gives a wait as a call, but it is no method. */
export function isWait(key: string): boolean {
  return key.startsWith(WAIT_PREFIX);
}

const NAMED = /^(?:sql|http|catch)#/;

/** Whether a key is a named call's, such as `sql#select ?`. Any text may follow its kind. */
export function isNamed(key: string): boolean {
  return NAMED.test(key);
}

/** The parts of a method's key. A named call's kind is its class, and its text is its method. */
export interface KeyParts {
  /** A JVM package, or a module's directory. Empty at the root. */
  package: string;
  /** A JVM class with its package, or a module's path. */
  class: string;
  /** The class without its package, or the module's file name. */
  simpleClass: string;
  method: string;
  /** JVM only: types as Java source writes them, with their packages. */
  parameters?: string[];
  returns?: string;
}

export function parseKey(key: string): KeyParts {
  const first = key.indexOf("#");
  if (isNamed(key)) {
    const kind = key.slice(0, first);
    // In brackets, since a directory may be called `http` too.
    return { package: `(${kind})`, class: kind, simpleClass: kind, method: key.slice(first + 1) };
  }
  const open = key.lastIndexOf("(");
  const descriptor = open > first + 1 ? DESCRIPTOR.exec(key.slice(open)) : null;
  const hash = descriptor || first === key.lastIndexOf("#") ? first : endOfModule(key);
  const owner = key.slice(0, Math.max(hash, 0));
  const end = owner.lastIndexOf(descriptor ? "." : "/");
  const parts: KeyParts = {
    package: owner.slice(0, Math.max(end, 0)),
    class: owner,
    simpleClass: owner.slice(end + 1),
    method: key.slice(hash + 1, descriptor ? open : undefined),
  };
  if (!descriptor) return parts;
  parts.parameters = (descriptor[1].match(TYPE) ?? []).map(typeName);
  parts.returns = typeName(descriptor[2]);
  return parts;
}

/**
 * Both a path and a function's name may hold a `#`, as in `src/c#/cart.js#Cart.#check`. The module ends
 * at the first that follows a script's suffix, or else at the first that no directory's name has.
 */
function endOfModule(key: string): number {
  const end =
    /(?<=\.(?:[cm]?[jt]sx?|vue|svelte|coffee))#(?!\/.*#)/.exec(key) ?? /#(?![^#]*\/.*#)/.exec(key);
  return end?.index ?? key.indexOf("#");
}

export type Grouping = "method" | "class" | "package";

/** The name of the method, class or package that a key belongs to. */
export function groupOf(key: string, by: Grouping): string {
  return by === "method" ? key : parseKey(key)[by] || "(default)";
}

/** `java.util.List[]` without its package. */
export function simpleName(type: string): string {
  return type.slice(type.lastIndexOf(".") + 1);
}

function typeName(descriptor: string): string {
  const element = descriptor.replace(/^\[+/, "");
  const name = PRIMITIVES[element] ?? element.slice(1, -1).replaceAll("/", ".");
  return name + "[]".repeat(descriptor.length - element.length);
}
