import { TextDecoder } from "node:util";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Not U+FFFD, which is in real method names whose source was compiled in the wrong encoding. */
export const MALFORMED = "\uffff";

export const NOT_UTF8 = "not valid UTF-8; save the file as UTF-8";

/** From a byte-order mark, or from the zero byte that UTF-16 gives an ASCII first character. */
export function encodingOf(head: Uint8Array): Encoding {
  const [first, second] = head;
  const isAscii = (byte: number): boolean => byte > 0 && byte < 0x80;
  if ((first === 0xff && second === 0xfe) || (isAscii(first) && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && isAscii(second))) return "utf-16be";
  return "utf-8";
}

/**
 * Returns a function that decodes successive chunks of a text file, and the rest when it is given
 * none. It drops a byte-order mark, and malformed input reads as {@link MALFORMED}.
 */
export function textDecoder(): (chunk?: Uint8Array) => string {
  let lenient: TextDecoder | undefined;
  let strict: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array(0);
  return (chunk) => {
    const stream = chunk !== undefined;
    const bytes = lenient ? chunk : Buffer.concat(chunk ? [head, chunk] : [head]);
    if (!lenient) {
      head = bytes as Uint8Array;
      if (stream && head.length < 2) return "";
      lenient = new TextDecoder(encodingOf(head));
      strict = new TextDecoder(encodingOf(head), { fatal: true });
    }
    try {
      strict?.decode(bytes, { stream });
    } catch {
      strict = undefined;
    }
    const text = lenient.decode(bytes, { stream });
    return strict ? text : text.replaceAll("\ufffd", MALFORMED);
  };
}

/** The text of a file, however it was saved. */
export async function* decodeText(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decode = textDecoder();
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}
