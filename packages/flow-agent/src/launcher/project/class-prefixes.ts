/** Some classes of each package, by their simple names. The default package is "". */
export type Packages = Map<string, string[]>;

/** A domain's end, alone or with a name under which many unrelated projects publish. */
const SHARED =
  /^(?:|com|org|net|edu|gov|dev|info|javax|jakarta|[a-z]{2}(?:\.(?:co|com|org|ac|edu|gov))?|\w+\.git(?:hub|lab)|com\.(?:google|sun|fasterxml|ibm|oracle|microsoft|alibaba|netflix|squareup)|net\.(?:sf|sourceforge)|org\.(?:apache(?:\.commons)?|codehaus|eclipse|glassfish|jboss|jetbrains|springframework))$/;

/** Whether a package's name, as a prefix, would take in the code of others. */
export function isShared(name: string): boolean {
  return SHARED.test(name);
}

/** A package and those around it, the outermost first: `a`, `a.b`, `a.b.c`. */
export function enclosing(name: string): string[] {
  return name.split(".").map((_, index, parts) => parts.slice(0, index + 1).join("."));
}

/**
 * The fewest prefixes that take in these packages, and none above them. A package that others
 * have classes in too is given by its classes.
 *
 *     com.shop  com.shop.cart  org.apache (Patch)     com.shop.  org.apache.Patch
 */
export function prefixesOf(packages: Packages, isOthers = isShared): string[] {
  const prefixes = [...packages].flatMap(([name, classes]) =>
    isOthers(name) ? classes.map((each) => (name ? `${name}.${each}` : each)) : `${name}.`,
  );
  const fewest: string[] = [];
  for (const prefix of prefixes.sort())
    if (fewest.length === 0 || !prefix.startsWith(fewest[fewest.length - 1])) fewest.push(prefix);
  return fewest;
}
