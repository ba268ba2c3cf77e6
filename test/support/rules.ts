import { gzipSync } from "node:zlib";
import { toPack } from "./pack.js";
import { SAVED_AS, toBinary, toJsonl } from "./traces.js";

// The rules of docs/formats.md that exist in both Java and TypeScript. Under each kind, a row is
// [what it is, input, right result]. A pattern stands for an error whose message matches it.

const IDS = "a#a=0\na#b=1\na#c=2\n";
const ODD_IDS = "a.B#größe()I=0\nsrc/a b.js#x = y=2147483647\n";
const EVENTS = [2, 1, null, 2, null, null];
const RANKED = "a#c=0\na#b=1\na#a=2\n";
const GZIP = gzipSync(toBinary(EVENTS));
const NO_EVENT = /thread-1.*expected \{"e"/;

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const lines = (...objects) => objects.map((object) => `${JSON.stringify(object)}\n`).join("");
const enters = (...events) => lines(...events.map((fields) => ({ e: "enter", ...fields })));
const trace = (content, more) => ({ "ids.properties": IDS, "thread-1.flow": content, ...more });
const start = (fields) => lines({ type: "start", version: 1, ...fields });
const pack = (content, more) => ({
  "ids.properties": IDS,
  "recording.jsonl": start({ version: 2 }) + END,
  "threads.pack": content,
  ...more,
});
/** Two threads, with a name, marks and a tail that must not be read as events. */
const packOf = (encode) =>
  toPack([
    [3, 1, Buffer.from("größe")],
    [1, 1, Buffer.from(encode([2, 1]))],
    [2, 300, Buffer.of(0x80, 0x80)],
    [1, 300, Buffer.from(encode([2]))],
    [4, 1, Buffer.from(encode([null]))],
  ]);
const PACK = packOf(toBinary);
const END = lines({ type: "end", reason: "exit" });
const savedAs = (text, input, result) =>
  Object.entries(SAVED_AS).map(([how, save]) => [how, input(save(text)), result]);

/** Dates of files, in milliseconds. A journal that is dated ahead stays fresh however long we take. */
const AHEAD = Date.now() + 86_400_000;
const SILENT = Date.now() - 3500;
const LONG_AGO = 1000;
const GONE = 2 ** 30;

export const RULES = {
  /** A file, and the mapping as it is written again. */
  mapping: [
    ...savedAs(ODD_IDS, (saved) => saved, ODD_IDS),
    ["CR", IDS.replaceAll("\n", "\r"), IDS],
    ["no-break spaces", "\u00a0\u3000a#a\u202f=\u00a00\ufeff\n\u00a0# note\n\u2028", "a#a=0\n"],
    ["a control character is no space", "\x01a#a\x1f=0", "\x01a#a\x1f=0\n"],
    ["U+2028 in a key", "a#x\u2028y\u202e()V=0", "a#x\u2028y\u202e()V=0\n"],
    ["a backslash before a later #", "a#b\\#c=0", "a#b\\#c=0\n"],
    ["Properties.store", "a\\#\\u00F6=0\na\\#\\u00C3\\u00A4=1", "a#ö=0\na#ä=1\n"],
    ["a line break from Properties.store", "a\\#x\\ny=0", "a#x\\u000ay=0\n"],
    ["a key that Properties cut", "a\\#two=words()V\\=3", /:1: .* split this key/],
    ["two IDs", "a#b=1\r\n\r\na#b=2", /:3: a#b has two IDs, 1 and 2/],
    ["two keys", "a#b=1\na#c=1", /:2: ID 1 stands for two keys/],
    ["too large an ID", "a#b=2147483648", /:1: expected key=id, with an ID from 0 to 2147483647/],
    ["Latin-1", Buffer.from("a#größe=1", "latin1"), /:1: not valid UTF-8/],
    ["too long a line", "x".repeat(2 ** 20 + 1), /:1: the line is longer than/],
  ],

  /** A directory, its keys ranked by calls, and any warning. */
  recording: [
    ["binary", trace(toBinary(EVENTS)), RANKED],
    ...savedAs(toJsonl(EVENTS), trace, RANKED),
    ["pretty JSON", trace(toJsonl(EVENTS).replace(/[{,]/g, "$&\n  ")), RANKED],
    ["exits with no call", trace(toBinary([null, ...EVENTS, null])), RANKED],
    [
      "ten bytes in an event",
      trace(bytes([0xc1], Array(8).fill(0x80), [0])),
      "a#b=0\na#a=1\na#c=2\n",
    ],
    ["eleven", trace(bytes([0x80, 0xc1], Array(9).fill(0x80), [0])), /byte 1: a number that does/],
    ["too large an ID", trace(toBinary([2 ** 31])), /byte 0: a method ID above the limit/],
    ["too many exits", trace(bytes([0x80, 0x7f, 255, 255, 255, 127])), /byte 1: an exit with no/],
    ["an unknown ID", trace(toBinary([7])), /method 7 is not in .*ids.properties/],
    ["no mapping", { "thread-1.flow": toBinary([0]) }, /no name for method 0/],
    ["an empty mapping", trace("", { "ids.properties": "" }), /a shell redirect/],
    ["a cut event", trace(bytes(toBinary(EVENTS), [0xc0])), `${RANKED}cut short`],
    ["a cut line", trace(`${toJsonl(EVENTS)}{"e":"en`), `${RANKED}cut short`],
    ["a torn line in the middle", trace(`{"e":"en\n${toJsonl(EVENTS)}`), NO_EVENT],
    ["other text", trace("hello, world\n"), NO_EVENT],
    ["broken JSON", trace('{"e":"enter" "method":1}\n'), NO_EVENT],
    ["zstd", trace(bytes([0x28, 0xb5, 0x2f, 0xfd, 0])), /thread-1.flow: this is zstd/],
    [
      "names only",
      { "thread-1.jsonl": enters({ name: "b#b" }, { name: "c#c" }, { name: "c#c" }) },
      "c#c=0\nb#b=1\n",
    ],
    ["an empty name", trace(enters({ method: 2, name: "" }, { method: 2 }, { method: 1 })), RANKED],
    ["a key for an ID", trace(enters({ method: "z#z" })), "z#z=0\na#a=1\na#b=2\na#c=3\n"],
    [
      "a name wins",
      trace(enters({ method: 0, name: "a#c" }, { method: 0 }, { method: 1 })),
      RANKED,
    ],
    [
      "escapes in a name",
      { "thread-1.jsonl": '{"e":"enter","name":"#\\u00e4\\n\\"}"}' },
      '\\u0023ä\\u000a"}=0\n',
    ],
    [
      "nulls, strings and other fields",
      trace(
        enters(
          { method: "2", name: null, thread: null, x: [{ method: 0 }, true] },
          { method: null, name: "a#c" },
          { method: 1 },
        ),
      ),
      RANKED,
    ],
    ["a name that is no text", trace(enters({ method: 1, name: 5 })), NO_EVENT],
    ["an entry of nothing", trace(enters({ method: null })), NO_EVENT],
    ["an entry of an empty name", trace(enters({ name: "" })), NO_EVENT],
    ["a fraction", trace(enters({ method: 1.5 })), /method must be .*an ID/],
    ["Latin-1", trace(Buffer.from(enters({ name: "a#ö" }), "latin1")), /not valid UTF-8/],
    ["too long an event", trace(enters({ name: "ö".repeat(2 ** 19) })), /an event longer than/],
    [
      "a thread of another process",
      trace(enters({ thread: "process-2/thread-1", method: 0 }), {
        "process-2/ids.properties": "a#c=0",
      }),
      "a#c=0\na#a=1\na#b=2\n",
    ],
    [
      "the same without its mapping",
      trace(enters({ thread: "process-2/thread-1", method: 0 })),
      /no name for method 0/,
    ],
    [
      "gzip members",
      trace(bytes(gzipSync(toBinary([1])), gzipSync(""), gzipSync(toBinary([2, 2])))),
      RANKED,
    ],
    ["JSONL in gzip", trace(gzipSync(toJsonl(EVENTS))), RANKED],
    [
      "gzip with a file name",
      trace(bytes([31, 139, 8, 8], GZIP.subarray(4, 10), "a\0", GZIP.subarray(10))),
      RANKED,
    ],
    ["junk after gzip", trace(bytes(GZIP, "junk")), /thread-1.flow: damaged gzip/],
    ["zeros and junk after gzip", trace(bytes(GZIP, [0, 0, 1])), /thread-1.flow: damaged gzip/],
    ["zeros after gzip", trace(bytes(GZIP, [0, 0, 0])), `${RANKED}cut short`],
    ["gzip cut in a trailer", trace(GZIP.subarray(0, -3)), `${RANKED}cut short`],
    ["gzip cut in a header", trace(bytes(GZIP, GZIP.subarray(0, 5))), `${RANKED}cut short`],
    ["a wrong checksum", trace(bytes(GZIP.subarray(0, -8), Array(8).fill(1))), /checksum is wrong/],
    [
      "two files for a thread",
      trace("", { "thread-1.flow.gz": GZIP }),
      /a second file for the same/,
    ],
    [
      "a later version",
      trace("", { "recording.jsonl": start({ version: 3 }) }),
      /version 3 needs newer/,
    ],
    ["a pack", pack(PACK), RANKED],
    ["a pack of JSONL", pack(packOf(toJsonl)), RANKED],
    ["a pack of gzip", pack(packOf((events) => gzipSync(toBinary(events)))), RANKED],
    ["a pack cut in a header", pack(bytes(PACK, [1, 0x81])), `${RANKED}cut short`],
    ["a pack cut in a record", pack(bytes(PACK, [1, 2, 0, 3, 0x80, 0x80])), `${RANKED}cut short`],
    ["a pack cut in its first letters", pack("FLOW"), IDS],
    ["zeros after a pack", pack(bytes(PACK, Array(9).fill(0))), /pack: byte \d+: not a record/],
    ["a record that follows nothing", pack(bytes(PACK, [1, 2, 99, 0])), /not a record/],
    ["no pack", pack("hello, world"), /this is not a pack/],
    ["a trace beside a pack", pack(PACK, { "thread-1.flow": "" }), /beside this pack/],
    [
      "a linked process",
      { "kept/ids.properties": IDS, "kept/thread-1.flow": GZIP, "process-2": { link: "kept" } },
      RANKED,
    ],
  ],

  /** A journal and its date. OWN is the reader's process, and ZOMBIE one that nobody has reaped. */
  journal: [
    ["a running process", [start({ pid: 1 }), AHEAD], "live"],
    ["a silent one", [start({ pid: 1 }), SILENT], "live"],
    ["one that started after the last touch", [start({ pid: 1 }), LONG_AGO], "over"],
    ["one that started at another time", [start({ started: 1e12, pid: 1 }), SILENT], "over"],
    ["a null start", [start({ started: null, pid: 1 }), SILENT], "live"],
    ["a process that is gone", [start({ pid: GONE }), AHEAD], "over"],
    ["a zombie", [start({ pid: "ZOMBIE" }), AHEAD], "over"],
    ["our own ID, fresh", [start({ pid: "OWN" }), AHEAD], "live"],
    ["our own ID, silent", [start({ pid: "OWN" }), SILENT], "over"],
    ["no ID", [start({}), AHEAD], "over"],
    ["an end", [start({ pid: 1 }) + END, AHEAD], "over"],
    [
      "an end long before the last line",
      [start({ pid: 1 }) + END + "{}\n".repeat(9000), AHEAD],
      "over",
    ],
    ["a torn end", [start({ pid: 1 }) + END.slice(0, 16), AHEAD], "live"],
    ["sorted keys", [`${start({ pid: 1 })}{"reason": "exit", "type": "end"}\n`, AHEAD], "over"],
    [
      "a mark, a blank line and spaces",
      ['\ufeff\r\n{ "pid" : 1, "type" : "start" }\r\n', AHEAD],
      "live",
    ],
  ],

  /** A directory; the one that a new run takes in it, and the files that it leaves. */
  out: [
    [
      "an earlier run",
      trace("", { "process-2/thread-1.jsonl.gz": "", "thread-a.flow": "" }),
      ": thread-a.flow",
    ],
    [
      "a linked process",
      { "kept/thread-1.flow": "", "process-2": { link: "kept" } },
      ": kept kept/thread-1.flow",
    ],
    ["an earlier pack", { "threads.pack": PACK, "other.pack": "" }, ": other.pack"],
    ["a mapping that links to nothing", { "ids.properties": { link: "nothing" } }, ": "],
    ["a live run", { "recording.jsonl": start({ pid: 1 }) }, "process-2: process-2"],
  ],

  /** The date of another process's .flow-lock, or -1 for the present. None is left behind. */
  lock: [
    ["a fresh lock", "-1", "waited for"],
    ["a stale lock", `${Date.now() - 11_000}`, "taken over"],
    ["a lock dated 1970", "0", "taken over"],
    ["a lock dated tomorrow", `${AHEAD}`, "taken over"],
  ],

  size: [
    ["bytes", "100b", "100"],
    ["a fraction", "1.5K", "1536"],
    ["a long unit", "2GiB", "2147483648"],
    ["terabytes", "1tb", "1099511627776"],
    ...["0", "0.5", ".5m", "1e3", "1 m", "1i", "lots"].map((text) => [
      text,
      text,
      /must be a size/,
    ]),
  ],

  /** Text, as a message or the journal shows it. */
  message: [
    ["controls", "a\n\x1b\x7f\x85", "a\\u000a\\u001b\\u007f\\u0085"],
    ["separators and marks", "\u2028\u2029\u202e\u2066", "\\u2028\\u2029\\u202e\\u2066"],
    ["other text", "ö\u00a0😀\\\uffff", "ö\u00a0😀\\\uffff"],
  ],

  /** A name, and its key. */
  key: [
    ["controls", "a#\n\x1b\uffff😀", "a#\\u000a\\u001b\\uffff😀"],
    ["a comment's start", "!a#b", "\\u0021a#b"],
    ["indentation", "\u00a0a#b", "\\u00a0a#b"],
    ["the sign of Properties.store", "a\\#b", "a\\u005c#b"],
    [
      "U+2028, as each runtime has always had it",
      "a#x\u2028y",
      { java: "a#x\u2028y", typescript: "a#x\\u2028y" },
    ],
  ],
};
