import { closeSync, openSync, readSync } from "node:fs";
import { CHECKED_BYTES, CHECKPOINT_CALLS, INDEX_FILE, indexRow } from "flow-format/internal";
import { callsOf, State, type ThreadBuffer } from "../../shared/memory.js";
import { append } from "./files.js";
import type { Recording } from "./recording.js";

/** Under the lock, on the buffer's own thread, between its save and its rewind: now and then adds a row to the index. */
export function noteCheckpoint(recording: Recording, buffer: ThreadBuffer): void {
  const { state, earlier, fileSize, threadId } = buffer;
  const { settings, epoch } = recording.opening;
  const calls = callsOf(buffer);
  const isDue = calls % CHECKPOINT_CALLS < calls - earlier[0];
  const isSaved = state[State.saved] === state[State.position];
  if (!isDue || !isSaved || settings.jsonl || !(settings.tests || settings.requests)) return;

  const name = `thread-${threadId}.flow${settings.gzip ? ".gz" : ""}`;
  const place = { offset: fileSize[0], calls, depth: state[State.written] - state[State.floor] };
  try {
    const fd = openSync(recording.file(name), "r");
    try {
      const row = indexRow(name, place, epoch.wall, (position) => {
        const bytes = new Uint8Array(CHECKED_BYTES);
        readSync(fd, bytes, 0, CHECKED_BYTES, position);
        return bytes;
      });
      append(recording.file(INDEX_FILE), row);
    } finally {
      closeSync(fd);
    }
  } catch {
    // The program may hold every descriptor. Readers do without the row.
  }
}
