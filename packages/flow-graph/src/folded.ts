import type { Labels } from "flow-format";
import { printable, withRoom } from "flow-format/internal";
import type { Stacks } from "./stacks.js";

const CHUNK_SIZE = 1 << 16;

/** Viewers split at every `;`, and take a number after a space for a second count. */
const AMBIGUOUS = /;| (?=[\d.]+$)/g;

/**
 * One `a;b;c COUNT` line per stack, of calls or of microseconds. Each chunk is valid until the next
 * is asked for.
 */
export function* folded(stacks: Stacks, labels: Labels, byTime = false): Generator<Uint8Array> {
  const methods = stacks.nodes.second;
  const counts = byTime ? stacks.times.map((time) => Math.round(time * 1000)) : stacks.nodes.counts;
  const frames = stacks.methods.keys.map((key) =>
    Buffer.from(`${printable(printable(labels.of(key)), AMBIGUOUS)};`),
  );
  // The frames of the current stack, and where each depth ends in them.
  let path = new Uint8Array(0);
  const ends = [0];
  let chunk = new Uint8Array(0);
  let used = 0;
  for (const [node, depth] of stacks.depthFirst(() => true)) {
    if (depth === 0) continue;
    const frame = frames[methods[node]];
    const end = ends[depth - 1] + frame.length;
    ends[depth] = end;
    path = withRoom(path, end);
    path.set(frame, ends[depth - 1]);
    if (counts[node] === 0) continue;
    const count = ` ${counts[node]}\n`;
    chunk = withRoom(chunk, used + end + count.length);
    chunk.set(path.subarray(0, end - 1), used);
    used += end - 1;
    for (let i = 0; i < count.length; i++) chunk[used++] = count.charCodeAt(i);
    if (used >= CHUNK_SIZE) {
      yield chunk.subarray(0, used);
      used = 0;
    }
  }
  yield chunk.subarray(0, used);
}
