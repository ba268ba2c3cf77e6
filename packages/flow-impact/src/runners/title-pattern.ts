type Titles = string[];

/**
 * Patterns that match every name but some of `others`: first all of them, then ever fewer.
 *
 * They name what is left out, so a test still runs if its title is not as recorded, as when it holds
 * a date or was cut. A name that a runner could take for one of `kept` is never left out.
 *
 * @param start what may come before a name
 */
export function* patternsWithout(others: Titles[], kept: Titles[], start = ""): Generator<string> {
  const keys = new Set(kept.map(keyOf));
  const names = others.filter((titles) => !keys.has(keyOf(titles)));
  for (let count = names.length; count > 0; count = Math.floor(count * 0.75))
    yield `^(?!${start}\\s*${anyOf(names.slice(0, count))}\\s*$)`;
}

/** Jest ignores case, and runners differ in how they join titles, and in what they trim. */
function keyOf(titles: Titles): string {
  return titles.join("").replace(/[\s>]/g, "").toUpperCase();
}

/** `[["a", "b"], ["a", "c"]]` gives `(?:a[\s>]+(?:b|c))`. */
function anyOf(names: Titles[]): string {
  const choices = new Set<string>();
  const inside = new Map<string, Titles[]>();
  for (const [first, ...rest] of names) {
    if (rest.length === 0) choices.add(literal(first));
    else if (!inside.get(first)?.push(rest)) inside.set(first, [rest]);
  }
  for (const [first, rests] of inside) choices.add(`${literal(first)}[\\s>]+${anyOf(rests)}`);
  return `(?:${[...choices].join("|")})`;
}

function literal(title: string): string {
  return title
    .trim()
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
