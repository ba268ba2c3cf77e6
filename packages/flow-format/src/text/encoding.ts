import { TextDecoder } from "node:util";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export const NOT_UTF8 = "not valid UTF-8; save the file as UTF-8";

/** From a byte-order mark, or from the zero byte that UTF-16 gives an ASCII first character. */
export function encodingOf(head: Uint8Array): Encoding {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/**
 * Returns a function that decodes successive chunks of a text file, and the rest when it is given
 * none. It drops a byte-order mark. Malformed input reads as U+FFFD.
 */
export function textDecoder(): (chunk?: Uint8Array) => string {
  let decoder: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array(0);
  return (chunk) => {
    const stream = chunk !== undefined;
    if (decoder) return decoder.decode(chunk, { stream });
    head = chunk ? Buffer.concat([head, chunk]) : head;
    if (stream && head.length < 2) return "";
    decoder = new TextDecoder(encodingOf(head));
    return decoder.decode(head, { stream });
  };
}

/** The text of a file, however it was saved. */
export async function* decodeText(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decode = textDecoder();
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}
