import MagicString from "magic-string";

export interface Insertion {
  position: number;
  /** Asked for when the whole module has been walked. Empty where nothing is to be inserted. */
  text: () => string;
}

/** An insertion that is made. */
export interface Made {
  position: number;
  text: string;
}

/** Applies the insertions. Those at one position go in the order of the list. */
export function applyInsertions(code: string, insertions: Insertion[]): [string, Made[]] {
  const made = insertions
    .map(({ position, text }) => ({ position, text: text() }))
    .filter(({ text }) => text !== "")
    .sort((a, b) => a.position - b.position);
  const result = new MagicString(code);
  for (const { position, text } of made) result.appendLeft(position, text);
  return [result.toString(), made];
}
