import { createHash } from "node:crypto";

/** Tells versions of a source apart. A checkout's line endings make no difference. */
export function sourceHash(text: string): string {
  const plain = text.replace(/^\ufeff|\r(?=\n)/g, "").replace(/\n$/, "");
  return createHash("sha1").update(plain).digest("hex").slice(0, 16);
}
