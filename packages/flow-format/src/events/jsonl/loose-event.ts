import { isUtf8 } from "node:buffer";
import { MAX_ID, MAX_LINE } from "../../bytes/binary/events.js";
import { NOT_UTF8 } from "../../bytes/text/encoding.js";

/** An event's fields, checked. */
export interface LooseEvent {
  isEnter: boolean;
  id: number | undefined;
  name: string | undefined;
  thread: string | undefined;
  /** All of them as they came, marks and lines included. */
  fields: Record<string, unknown>;
}

const EXPECTED = 'expected {"e":"enter","method":N} or {"e":"exit"}';

/**
 * The position after the JSON object at `start`, or -1 if it goes on past `end`. A line break in a
 * string, or a brace that starts a line, ends it too, so that one broken line is found as such.
 */
export function endOfObject(bytes: Uint8Array, start: number, end: number): number {
  let depth = 0;
  let quoted = false;
  for (let at = start; at < end; at++) {
    const char = String.fromCharCode(bytes[at]);
    if (char === '"') quoted = !quoted;
    else if (quoted && char === "\\") at++;
    else if (quoted && char === "\n" && at + 1 < end) return at;
    else if (quoted) continue;
    else if (char === "{" && depth > 0 && bytes[at - 1] === 0x0a) return at;
    else if (char === "{") depth++;
    else if (char === "}" && --depth === 0) return at + 1;
  }
  return -1;
}

/** Parses an event with any spacing and key order. Returns the problem as a string. */
export function parseEvent(bytes: Uint8Array): LooseEvent | string {
  if (bytes.length > MAX_LINE) return `an event longer than ${MAX_LINE} bytes`;
  const text = Buffer.from(bytes).toString();
  if (text[0] !== "{") return notAnEvent(text);
  if (!isUtf8(bytes)) return NOT_UTF8;
  let fields: Record<string, unknown>;
  try {
    fields = JSON.parse(text);
  } catch {
    return notAnEvent(text);
  }
  const { e, method, name, thread } = fields;
  if (e === undefined && "count" in fields) return "this is a count row, not an event";
  if ((e !== "enter" && e !== "exit") || !isText(name) || !isText(thread)) return notAnEvent(text);
  const event = {
    isEnter: e === "enter",
    name: name || undefined,
    thread: thread ?? undefined,
    fields,
  };
  if (method === undefined || method === null || e === "exit") {
    return event.isEnter && !name ? notAnEvent(text) : { ...event, id: undefined };
  }
  // The original's early releases wrote the ID as a string.
  const id = typeof method === "string" && /^\d+$/.test(method) ? Number(method) : method;
  // Scripts that merge runs put the key in place of the ID.
  if (typeof id === "string" && id.includes("#"))
    return { ...event, name: event.name ?? id, id: undefined };
  if (typeof id === "number" && Number.isInteger(id) && id >= 0 && id <= MAX_ID) {
    return { ...event, id };
  }
  return `method must be an ID from 0 to ${MAX_ID} or a key, not ${JSON.stringify(method).slice(0, 40)}`;
}

function notAnEvent(text: string): string {
  return `${EXPECTED}, not: ${text.slice(0, 60).split(/[\r\n]/)[0]}`;
}

/** jq gives null for a field that an event lacks. */
function isText(value: unknown): value is string | null | undefined {
  return value === undefined || value === null || typeof value === "string";
}
