import { printable } from "flow-format/internal";

export const MAX_KEY = 1000;

/** Whether a character separates words: a control character, or any that a mapping's reader trims. */
export function isSpace(code: number): boolean {
  if (code < 0x7f) return code <= 0x20;
  return code <= 0xa0 || code === 0xffff || /\s/.test(String.fromCharCode(code));
}

/** Makes a key fit for a line of the mapping, and cuts it to its limit. */
export function finishKey(text: string): string {
  const key = printable(text);
  if (key.length <= MAX_KEY) return key;
  return `${key.slice(0, MAX_KEY - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
