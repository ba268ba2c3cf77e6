import type { Dialect } from "../../shared/named.js";
import { isSpace } from "./key-text.js";
import { SqlText } from "./sql-text.js";

/** In place of a token's end: servers may read this token in different ways, or refuse it. */
const DOUBT = -1;

const MAX_TAG = 64;

/**
 * The key of a statement, without its values. The jar's SqlKey gives the same.
 *
 *     select *  from pet where name = 'Rex' and type in (1, 2) -- dogs
 *     sql#select * from pet where name = ? and type in (?)
 *
 * After a quote that is not closed, or that may be escaped, nobody can tell which text is inside
 * quotes. That holds for the text before it too, so all from the first quote on becomes one `?`.
 */
export function sqlKey(text: string, dialect: Dialect): string {
  return new SqlLexer(text, dialect).key();
}

const isDigit = (char = ""): boolean => char >= "0" && char <= "9";

function isLetter(char = ""): boolean {
  if (char > "~") return !isSpace(char.charCodeAt(0)) && (char < "\u2018" || char > "\u201f");
  return (char >= "a" && char <= "z") || (char >= "A" && char <= "Z") || char === "_";
}

const isInWord = (char?: string): boolean => isLetter(char) || isDigit(char);

/** Each method takes the start of a token, writes what stays of it, and returns its end. */
class SqlLexer {
  private readonly out = new SqlText();
  /** The length of the key before the first string, and before the first quoted name. */
  private firstString = Infinity;
  private firstName = Infinity;
  /** The `]` after the last `[`, since `[it's]` may be a name. */
  private bracketEnd = -1;
  private lastWord = "";

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  key(): string {
    for (let start = 0; start < this.text.length; ) {
      const before = this.out.length;
      const end = this.token(start);
      if (end === DOUBT || (start < this.bracketEnd && this.bracketEnd < end))
        return this.out.key(Math.min(this.firstString, before));
      start = end;
    }
    return this.out.key();
  }

  private token(start: number): number {
    const { text, dialect, out } = this;
    const char = text[start];
    const next = text[start + 1];
    if (isSpace(text.charCodeAt(start))) {
      out.space();
      return start + 1;
    }
    if (isLetter(char)) return this.word(start);
    const { lastWord } = this;
    this.lastWord = "";
    if (isDigit(char) || this.startsNumber(start)) return this.number(start);
    switch (char) {
      case "'":
        // ESCAPE takes one character, so this backslash escapes nothing. Spring Data writes it.
        if (lastWord === "escape" && text.startsWith("'\\'", start) && text[start + 3] !== "'") {
          out.value();
          return start + 3;
        }
        return this.string(start, false);
      case '"':
        return dialect === "mysql" || dialect === "unknown"
          ? this.string(start, false)
          : this.name(start);
      case "`":
        return dialect === "postgres" ? DOUBT : this.name(start);
      case "$":
        return this.dollar(start);
      case "?":
        return this.parameter(start, isDigit);
      case ":":
      case "@": {
        const isNamed = dialect === "sqlite" || dialect === "unknown" || char === ":";
        const isAlone = text[start - 1] !== char && !isInWord(text[start - 1]);
        if (dialect !== "postgres" && isNamed && isAlone && isInWord(next))
          return this.parameter(start, isInWord);
        break;
      }
      case "-": {
        if (next !== "-") break;
        const hasSpace = !(text.charCodeAt(start + 2) > 0x20);
        if (hasSpace || dialect !== "mysql")
          return this.lineComment(start, hasSpace || dialect !== "unknown");
        break;
      }
      case "#":
        if (dialect === "mysql" || dialect === "unknown")
          return this.lineComment(start, dialect === "mysql");
        break;
      case "/":
        if (next === "*") return this.blockComment(start);
        if (next === "/" && (dialect === "h2" || dialect === "unknown"))
          return this.lineComment(start, dialect === "h2");
        break;
      case "[":
        if (dialect !== "postgres" && dialect !== "mysql" && this.bracketEnd < start)
          this.bracketEnd = this.find("]", start);
        break;
      case "(":
        out.open();
        return start + 1;
      case ")":
        out.close();
        return start + 1;
    }
    // What is left above ASCII is a word processor's quote.
    if (char > "~") return DOUBT;
    out.copy(text, start, start + 1);
    return start + 1;
  }

  private word(start: number): number {
    const { text } = this;
    const end = this.skip(start, (char) => isInWord(char) || char === "$");
    const word = end - start <= 10 ? text.slice(start, end).toLowerCase() : "";
    const { lastWord } = this;
    this.lastWord = word;
    if (text[end] === "'") {
      // Oracle's q'[…]' has quotes of its own choice.
      if (word === "q" || word === "nq") return DOUBT;
      if (/^(?:[benx]|_.*)$/.test(word)) return this.string(end, word === "e");
    }
    // Oracle's passwords need no quotes.
    if (lastWord === "identified" && this.dialect === "unknown") return DOUBT;
    const isConstant = word === "true" || word === "false" || word === "null";
    if (isConstant && lastWord !== "is" && lastWord !== "not") this.out.value();
    else this.out.copy(text, start, end);
    return end;
  }

  /** `.5`, or a sign that has nothing on its left to add to. */
  private startsNumber(start: number): boolean {
    const char = this.text[start];
    const isSign = (char === "-" || char === "+") && "(,=<>[".includes(this.out.last);
    return (isSign || char === ".") && isDigit(this.text[start + 1]);
  }

  private number(start: number): number {
    const { text } = this;
    let end = start + 1;
    for (; isInWord(text[end]) || text[end] === "."; end++) {
      const hasSign = "eE".includes(text[end]) && (text[end + 1] === "-" || text[end + 1] === "+");
      if (hasSign && isDigit(text[end + 2])) end++;
    }
    this.out.value();
    return end;
  }

  private parameter(start: number, isInName: (char?: string) => boolean): number {
    this.out.value();
    return this.skip(start + 1, isInName);
  }

  /** Whether a backslash escapes a quote is a setting of the session in MySQL and PostgreSQL. */
  private string(start: number, hasEscapes: boolean): number {
    const { text, dialect } = this;
    const quote = text[start];
    this.firstString = Math.min(this.firstString, this.out.length);
    if (dialect === "unknown" && text.startsWith(quote.repeat(3), start)) return DOUBT;
    const isPlain = !hasEscapes && (dialect === "sqlite" || dialect === "h2");
    for (let end = start + 1; end < text.length; end++) {
      if (text[end] === "\\" && !isPlain) {
        if (text[++end] === quote && !(hasEscapes && dialect === "postgres")) return DOUBT;
      } else if (text[end] === quote) {
        if (text[++end] === quote) continue;
        // 'O'Brien' was meant as one string.
        if (isInWord(text[end])) return DOUBT;
        this.out.value();
        return end;
      }
    }
    return DOUBT;
  }

  private name(start: number): number {
    const { text } = this;
    this.firstName = Math.min(this.firstName, this.out.length);
    const end = this.skip(start + 1, (char) => char !== undefined && !"'\"`\\=".includes(char));
    if (text[end] === text[start] && !isInWord(text[end + 1])) {
      this.out.copy(text, start, end + 1);
      return end + 1;
    }
    this.firstString = Math.min(this.firstString, this.firstName);
    return DOUBT;
  }

  /** `$1`, `$name`, or a string between two of `$tag$`. */
  private dollar(start: number): number {
    const { text } = this;
    const tagEnd = this.skip(start + 1, isInWord);
    if (text[tagEnd] !== "$" || isDigit(text[start + 1])) return this.parameter(start, isInWord);
    this.firstString = Math.min(this.firstString, this.out.length);
    if (tagEnd - start > MAX_TAG) return DOUBT;
    const tag = text.slice(start, tagEnd + 1);
    const close = this.find(tag, tagEnd + 1);
    const isCertain = this.dialect === "postgres" || (this.dialect === "h2" && tag === "$$");
    if (close === text.length || (!isCertain && this.opensText(tagEnd + 1, close))) return DOUBT;
    this.out.value();
    return close + tag.length;
  }

  /** One that is not certain is a comment to some servers, and code to others. */
  private lineComment(start: number, isCertain: boolean): number {
    const { text } = this;
    const end = this.skip(start, (char) => char !== undefined && char !== "\n" && char !== "\r");
    if (text[end] === "\r" && end + 1 < text.length && text[end + 1] !== "\n") return DOUBT;
    if (isCertain) this.out.space();
    else if (this.opensText(start + 1, end)) return DOUBT;
    else this.out.value();
    return end;
  }

  /** Comments nest in PostgreSQL and some releases of H2. MySQL runs those that start with `!`. */
  private blockComment(start: number): number {
    const { text, dialect } = this;
    const mayRun =
      (dialect === "mysql" || dialect === "unknown") && "!+M".includes(text[start + 2] ?? " ");
    let end = start + 2;
    for (let depth = 1; depth > 0 && end < text.length; end++) {
      if (text.startsWith("*/", end)) {
        depth--;
        end++;
      } else if (text.startsWith("/*", end) && dialect !== "mysql" && dialect !== "sqlite") {
        if (dialect !== "postgres") return DOUBT;
        depth++;
        end++;
      }
    }
    if (mayRun && this.opensText(start + 2, end - 2)) return DOUBT;
    this.out.space();
    return end;
  }

  /** Whether a string or a comment would begin in this text, if it were code. */
  private opensText(start: number, end: number): boolean {
    const { text } = this;
    for (let i = start; i < end; i++) {
      const isComment = text.startsWith("/*", i) || text.startsWith("--", i);
      if (isComment || "'\"`$#".includes(text[i])) return true;
    }
    return false;
  }

  private skip(start: number, isSkipped: (char?: string) => boolean): number {
    let end = start;
    while (isSkipped(this.text[end])) end++;
    return end;
  }

  /** The text's length if it is not there. */
  private find(part: string, start: number): number {
    const index = this.text.indexOf(part, start);
    return index < 0 ? this.text.length : index;
  }
}
