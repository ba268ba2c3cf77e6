import { printable } from "flow-format/internal";

/** Mermaid refuses a longer diagram. */
export const MAX_LENGTH = 50_000;

/**
 * Mermaid reads HTML and Markdown in labels, so signs are written by their code, as `#60;`. It takes
 * `$$` for mathematics and `\n` for a line break even then, unless an invisible joiner parts them.
 */
export function asText(label: string): string {
  return printable(label)
    .replace(/\$(?=\$)|\\(?=n)/g, "$&\u2060")
    .replace(/[^\p{L}\p{N} .,()/]/gu, (char) => `#${char.codePointAt(0)};`);
}
