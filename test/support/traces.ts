import fc from "fast-check";

// An encoder that shares nothing with the product. An event is an ID, or null for an exit.

export function toBinary(events) {
  const bytes = [];
  const put = (flag, value) => {
    let rest = Math.floor(value / 64);
    bytes.push(flag + (rest > 0 ? 64 : 0) + (value % 64));
    for (; rest > 0; rest = Math.floor(rest / 128))
      bytes.push((rest % 128) + (rest > 127 ? 128 : 0));
  };
  let exits = 0;
  for (const event of [...events, undefined]) {
    if (event === null) exits++;
    else {
      if (exits > 0) put(0, exits - 1);
      if (event !== undefined) put(128, event);
      exits = 0;
    }
  }
  return Buffer.from(bytes);
}

export const toJsonl = (events) =>
  events
    .map((id) => `${JSON.stringify(id === null ? { e: "exit" } : { e: "enter", method: id })}\n`)
    .join("");

/** The events of `a(b c(d)) e`, with the names numbered as they come; and that mapping's text. */
function parseCalls(text, names = []) {
  const events = [];
  for (const [, name, open, close] of text.matchAll(/(\w+)(\()?|(\))/g)) {
    if (name && !names.includes(name)) names.push(name);
    if (name) events.push(names.indexOf(name));
    if (close || !open) events.push(null);
  }
  return { events, ids: names.map((name, id) => `p.T#${name}()V=${id}\n`).join("") };
}

/** The files of a recording. Each thread is `[name, calls]`, and is numbered from `firstThread`. */
export function recordingFiles(prefix, threads, { names = [], firstThread = 1 } = {}) {
  const files = { [`${prefix}/recording.jsonl`]: "" };
  for (const [index, [name, calls]] of threads.entries()) {
    const thread = `thread-${firstThread + index}`;
    const { events, ids } = parseCalls(calls, names);
    files[`${prefix}/${thread}.flow`] = toBinary(events);
    files[`${prefix}/ids.properties`] = ids;
    if (name)
      files[`${prefix}/recording.jsonl`] += `${JSON.stringify({ type: "thread", thread, name })}\n`;
  }
  files[`${prefix}/recording.jsonl`] += '{"type":"end","reason":"exit"}\n';
  return files;
}

const anyId = fc.oneof(
  fc.nat(70),
  fc.integer({ min: 8100, max: 8300 }),
  fc.integer({ min: 2 ** 20 - 5, max: 2 ** 20 + 5 }),
  fc.nat(2 ** 31 - 1),
);

/** Random call trees, some with calls left open, some deep enough for runs of over 64 exits. */
export const anyTrace = (id = anyId) =>
  fc
    .array(fc.tuple(id, fc.constantFrom(1, 1, 1, 2, 70), fc.constantFrom(0, 1, 1, 2, 200)), {
      maxLength: 60,
      size: "max",
    })
    .map((steps) => {
      let depth = 0;
      return steps.flatMap(([method, enters, most]) => {
        const exits = Math.min(most, depth + enters);
        depth += enters - exits;
        return [...Array(enters).fill(method), ...Array(exits).fill(null)];
      });
    });

export const anyChunkSizes = fc.array(
  fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 5000 })),
  {
    minLength: 1,
  },
);

/** Hands the bytes over through one buffer, as a reader of files does. */
export async function* inChunks(bytes, sizes = [1 << 16]) {
  const buffer = Buffer.alloc(Math.max(...sizes));
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const length = bytes.copy(buffer, 0, at, at + sizes[turn % sizes.length]);
    at += length;
    yield buffer.subarray(0, length);
  }
}

export async function collect(chunks) {
  const copies = [];
  for await (const chunk of chunks) copies.push(Buffer.from(chunk));
  return Buffer.concat(copies);
}

/** The ways that one text gets saved. */
export const SAVED_AS = {
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "PowerShell's UTF-16": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no BOM": (text) => Buffer.from(text, "utf16le"),
  "blank lines and comments": (text) =>
    Buffer.from(`# a comment\n\n${text.replaceAll("\n", "\n \n# more\n")}`),
  "indented lines": (text) => Buffer.from(text.replace(/^(.+)$/gm, "  $1 ")),
  "no last newline": (text) => Buffer.from(text.trimEnd()),
};
