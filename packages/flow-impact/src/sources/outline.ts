/** Some of a source file, without its comments, its layout and the functions in it. */
export interface Code {
  /** Equal for code that means the same. */
  text: string;
  /** The names that it uses. */
  words: Set<string>;
  functions: Func[];
}

export interface Func extends Code {
  /** On the JVM, as its key has it. */
  name: string;
  /** Where its head starts, where its body starts, and where that ends. */
  line: number;
  bodyLine: number;
  lastLine: number;
}

/** A statement at the top of a module, or a member of a Java class. A file's outline is a list of them. */
export interface Part extends Code {
  /** The words by which its own file uses it, and those by which other files do. */
  names: string[];
  exports: string[];
  /** It may act on code that never names it: it runs when its module loads, or a framework reads it. */
  hasEffects: boolean;
  /** In Java, whether it runs once for its class, or for each new object. */
  initializes?: "class" | "object" | undefined;
}

export interface Difference {
  parts: Part[];
  functions: Func[];
}

/** The parts and the functions of one version whose own code the other version lacks, or has elsewhere. */
export function difference(parts: Part[], others: Part[]): Difference {
  const functions: Func[] = [];
  const compare = (ours: Func[], theirs: Func[]): void => {
    for (const [i, each] of ours.entries()) {
      if (each.text === theirs[i].text) compare(each.functions, theirs[i].functions);
      else functions.push(each, ...missing(each.functions, theirs[i].functions));
    }
  };
  const unmatched = new Set(others);
  const byText = new Map<string, number[]>();
  for (const [i, { text }] of others.entries()) byText.set(text, [...(byText.get(text) ?? []), i]);
  let last = -1;
  const changed = parts.filter((part) => {
    const at = byText.get(part.text)?.find((i) => i > last);
    if (at === undefined) return true;
    last = at;
    unmatched.delete(others[at]);
    compare(part.functions, others[at].functions);
    return false;
  });
  const [ours, theirs] = [changed, [...unmatched]].map((some) => some.flatMap((p) => p.functions));
  return { parts: changed, functions: [...functions, ...missing(ours, theirs)] };
}

/** With those inside them, outermost first. */
export function allFunctions(functions: Func[]): Func[] {
  return functions.flatMap((each) => [each, ...allFunctions(each.functions)]);
}

function missing(ours: Func[], theirs: Func[]): Func[] {
  const whole = ({ name, text }: Func): string => `${name} ${text}`;
  const known = new Set(allFunctions(theirs).map(whole));
  return allFunctions(ours).filter((each) => !known.has(whole(each)));
}
