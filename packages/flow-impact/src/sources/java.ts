import type { Func, Part } from "./outline.js";

interface Token {
  text: string;
  line: number;
}

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"""(?:\\[\s\S]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\p{ID_Continue}$]+|[-+&|]+|\n|\S/gu;
const WORD = /^[\p{ID_Start}_$]/u;

/** A string such as `"shop.Carts#all"`, by which reflection finds a class. */
const QUALIFIED = /^"[\w$]+(?:[.#][\w$]+)+"$/;

/** Annotations that only the compiler reads. */
const INERT =
  /^(?:Override|Deprecated|SuppressWarnings|SafeVarargs|FunctionalInterface|Serial|Nullable|No[nt][nN]ull)$/;

/** The members of a file's classes. Undefined if its brackets do not match. */
export function outlineJava(source: string): Part[] | undefined {
  const tokens = tokensOf(source);
  const ends = closersOf(tokens);
  if (!ends) return undefined;
  const parts: Part[] = [];
  const hasEffects = tokens.some(({ text }, i) => text === "@" && !INERT.test(tokens[i + 1]?.text));
  const classes: string[] = [];
  const code = (from: number, to: number): Pick<Part, "text" | "words"> => {
    const texts = tokens.slice(from, to).map(({ text }) => text);
    return { text: texts.join(" "), words: wordsOf(texts) };
  };

  const readMembers = (from: number, to: number, owners: string[], kind = ""): void => {
    for (let start = from, at = from; start < to; start = ++at) {
      const isConstants = kind === "enum" && start === from;
      /** The places of its tokens, without what is in brackets. */
      const head: number[] = [];
      let isField = isConstants;
      for (; at < to && tokens[at].text !== ";"; at = (ends.get(at) ?? at) + 1) {
        if (tokens[at].text === "{" && !isField) break;
        isField ||= tokens[at].text === "=";
        head.push(at);
      }
      const [open, texts] = [at, head.map((i) => tokens[i].text)];
      const hasBody = at < to && tokens[at].text === "{";
      if (hasBody) at = ends.get(at) as number;
      const keyword = texts.findIndex(
        (text, i) =>
          /^(?:class|interface|enum|record)$/.test(text) && WORD.test(texts[i + 1] ?? ""),
      );
      const add = (end: number, fields: Partial<Part> = {}): void => {
        const { text, words } = code(start, end);
        const own = { text: `${owners} ${text}`, words, functions: [], names: [] };
        parts.push({ ...own, exports: classes, hasEffects, ...fields });
      };
      const named = nameAt(texts);
      if (texts[0] === "import" && texts.at(-1) !== "*") {
        add(at, { names: texts.slice(-1), exports: [], hasEffects: false });
      } else if (hasBody && keyword >= 0) {
        if (owners.length === 0) classes.push(texts[keyword + 1]);
        add(open);
        readMembers(open + 1, at, [...owners, texts[keyword + 1]], texts[keyword]);
      } else if (hasBody && named >= 0) {
        const isConstructor = texts[named] === owners.at(-1);
        const method: Func = {
          ...code(start, at),
          name: isConstructor ? "<init>" : texts[named],
          functions: [],
          line: tokens[start].line,
          bodyLine: tokens[open].line,
          lastLine: tokens[at].line,
        };
        // The types in its head are the method's to use. Its annotations are read without a call.
        const annotations = head.slice(0, named).filter((i) => tokens[i].text === "(");
        const isHidden = texts.includes("private") && !isConstructor && !texts.includes("@");
        add(open, {
          words: new Set(annotations.flatMap((i) => [...code(i, ends.get(i) as number).words])),
          functions: [method],
          names: [method.name],
          initializes: isConstructor ? "object" : undefined,
          ...(isHidden && { exports: [], hasEffects: false }),
        });
      } else if (start < at) {
        const isStatic = isConstants || kind === "interface" || texts.includes("static");
        add(at, { initializes: isField || hasBody ? (isStatic ? "class" : "object") : undefined });
      }
    }
  };
  readMembers(0, tokens.length, []);
  return parts;
}

/** The place of a method's name, which is before the first bracket that is no annotation's. */
function nameAt(head: string[]): number {
  return head.findIndex((_, i) => {
    if (head[i + 1] !== "(") return false;
    let first = i;
    while (head[first - 1] === ".") first -= 2;
    return head[first - 1] !== "@";
  });
}

/** Has `new Cart` for a class that is constructed, and `add(` for a method that is called. */
function wordsOf(texts: string[]): Set<string> {
  const words = new Set<string>();
  for (const [i, text] of texts.entries()) {
    if (QUALIFIED.test(text)) for (const each of text.split(/[".#$]/)) words.add(each);
    if (!WORD.test(text)) continue;
    words.add(text);
    if (texts[i + 1] === "(" || (texts[i - 1] === ":" && texts[i - 2] === ":"))
      words.add(`${text}(`);
    if (text !== "new") continue;
    for (let at = i + 1; at === i + 1 || texts[at - 1] === "."; at += 2)
      words.add(`new ${texts[at]}`);
  }
  return words;
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const text of source.match(TOKEN) ?? []) {
    // The compiler reads an escaped line break or star even in a comment.
    const isComment = /^\/[/*]/.test(text) && !/\\u+00(?:0[ad]|2[af])/i.test(text);
    if (text !== "\n" && !isComment) tokens.push({ text, line });
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) line++;
  }
  return tokens;
}

/** For each opening bracket, the place of the one that closes it. */
function closersOf(tokens: Token[]): Map<number, number> | undefined {
  const [ends, open] = [new Map<number, number>(), [] as number[]];
  for (const [i, { text }] of tokens.entries()) {
    if (text === "(" || text === "{") open.push(i);
    else if (text === ")" || text === "}") {
      const start = open.pop();
      if (start === undefined || (tokens[start].text === "(") !== (text === ")")) return undefined;
      ends.set(start, i);
    }
  }
  return open.length === 0 ? ends : undefined;
}
