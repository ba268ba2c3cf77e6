/** Control characters, lone surrogates, line separators and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out as `\u001b` whatever could act on a terminal or break a line, or else `which`. */
export function printable(text: string, which: RegExp = UNPRINTABLE): string {
  return text.replace(which, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON on one line that is safe to show on a terminal. */
export function toJson(value: unknown): string {
  return printable(JSON.stringify(value));
}
