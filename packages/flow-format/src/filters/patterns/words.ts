const WORD = /[\p{L}\p{N}_]/u;

/** Whether `part` is in `text`, and splits no word there. */
export function hasWords(text: string, part: string): boolean {
  const splits = (at: number): boolean =>
    WORD.test(text[at - 1] ?? "") && WORD.test(text[at] ?? "");
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    if (!splits(at) && !splits(at + part.length)) return true;
  }
  return false;
}

/** Whether all of `text` fits a pattern in which `*` stands for anything. */
export function fitsGlob(text: string, glob: string): boolean {
  const [first, ...others] = glob.split("*");
  const last = others.pop();
  if (last === undefined) return text === glob;
  let at = first.length;
  for (const part of others) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && at <= text.length - last.length;
}
