import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { tree } from "flow-tree";
import { expect } from "vitest";

/** The entries in some binary events, and the depth after them. It shares nothing with the product. */
function placeAfter(bytes) {
  let [calls, depth] = [0, 0];
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at++];
    let value = first & 0x3f;
    for (let more = first & 0x40, shift = 6; more; shift += 7) {
      more = bytes[at] & 0x80;
      value |= (bytes[at++] & 0x7f) << shift;
    }
    if (first & 0x80) calls++;
    depth += first & 0x80 ? 1 : -1 - value;
  }
  return [calls, depth];
}

/** Holds each row of a recording's index to its trace, and returns the tree of a late test, which must be read by it. */
export async function expectExactIndex(out, name) {
  const rows = readFileSync(join(out, "index.tsv"), "utf8").trimEnd().split("\n");
  let size = 0;
  for (const [file, offset, calls, depth] of rows.map((row) => row.split("\t"))) {
    const before = readFileSync(join(out, file)).subarray(0, Number(offset));
    const events = file.endsWith(".gz") ? gunzipSync(before) : before;
    expect([Number(calls), Number(depth)]).toEqual(placeAfter(events));
    size = statSync(join(out, file)).size;
  }
  const chunks = [];
  let text = "";
  const options = { filter: { test: [name] }, onBytes: (count) => chunks.push(count) };
  for await (const part of tree([out], options)) text += part;
  // A small file is read whole at once, and then again from the checkpoint.
  expect(chunks.reduce((sum, count) => sum + count)).not.toBe(size);
  return text;
}
