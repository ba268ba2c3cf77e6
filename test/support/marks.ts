import { toBinary } from "./traces.js";

// A writer of marks that shares nothing with the product.

export function leb128(value) {
  return value < 128 ? [value] : [(value % 128) + 128, ...leb128(Math.floor(value / 128))];
}

/** One block for each mark, so that damage has many places to stop at. */
export function toBlocks(marks) {
  return Buffer.concat(
    marks.map(([kind, a, b, c, text]) => {
      const utf8 = [...Buffer.from(text ?? "")];
      const bytes = [kind, ...[a, b, c, text ? utf8.length + 2 : 0].flatMap(leb128), ...utf8];
      const header = Buffer.alloc(8);
      header.writeUInt32LE(bytes.length);
      header.writeInt32LE(
        bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 2166136261),
        4,
      );
      return Buffer.concat([header, Buffer.from(bytes)]);
    }),
  );
}

/**
 * The files of a recording with marks. Each thread is calls as in `a(b c(d)) e`, in which
 *
 *     b!Oops   ends by a throw, and b! by one of no known class
 *     +5       stays there for 5 ms
 *     #1, @2   gives the next calls to test 1 or to request 2. 0 is none, and #? is an overlap.
 *     ^3, ^3f  hand-over 3, or the same as a fork
 *     <1.3     the next calls at this depth are tasks of thread 1's hand-over 3. <0 ends that, <? has
 *              no cause, and <?? one that is not known.
 *     b~14     leaves by an await at line 14, and so does )~14
 *     >0       the next call resumes the latest await, >1 the one before. `b_` is `b@resume`.
 *     =0, =0!  the call of that await settles now, or is rejected
 *
 * `tests` and `requests` have `[name, status, start, end]` by number, and `lines` fields by name.
 */
export function markedFiles(prefix, threads, options = {}) {
  const {
    tests = {},
    requests = {},
    lines,
    keyOf = (name) => `p.T#${name}()V`,
    epoch = 1e12,
  } = options;
  const storedKey = (name) =>
    name.endsWith("_") ? `${keyOf(name.slice(0, -1))}@resume` : keyOf(name);
  const names = [];
  const files = {};
  const extras = ["throws", ...(lines ? ["lines"] : [])];
  const isTimed = threads.some((calls) => calls.includes("+"));
  const journal = [{ type: "start", version: 1 }];
  for (const [index, text] of threads.entries()) {
    const [events, marks] = [[], []];
    let [calls, depth, time] = [0, 0, 0];
    const tokens =
      /\+([\d.]+)|([#@])(\d+|\?)|([<>=^])([\d.?]+)([f!])?|(?:(\w+)(\()?|\))(?:(!)(\w*)|~(\d+))?/g;
    for (const match of text.matchAll(tokens)) {
      const [, stay, owner, number, link, operand, flag, name, open, threw, type, line] = match;
      if (stay) {
        marks.push([2, calls, depth, time]);
        time += stay * 1000;
      } else if (link === "<") {
        const [thread, handOver = 0] = operand.split(".").map(Number);
        marks.push([9, calls, handOver, operand.startsWith("?") ? operand.length : thread]);
      } else if (link) {
        const mark = {
          "^": [8, calls, depth, Number(operand), flag && "fork"],
          ">": [11, calls, Number(operand), 0],
          "=": [12, calls, Number(operand), time, flag && "Error"],
        };
        marks.push(mark[link]);
      } else if (owner) {
        marks.push([owner === "#" ? 3 : 4, calls, Number(number) || 0, Number(number === "?")]);
      } else {
        if (name && !names.includes(name)) names.push(name);
        if (name) [calls, depth] = [calls + 1, depth + 1];
        if (name) events.push(names.indexOf(name));
        if (threw) marks.push([1, calls, depth, 1, type]);
        if (line) marks.push([10, calls, depth, Number(line)]);
        if (!open) events.push(null);
        if (!open) depth--;
      }
    }
    if (isTimed) marks.push([2, calls, depth, time]);
    files[`thread-${index + 1}.flow`] = toBinary(events);
    if (marks.length > 0) files[`marks-${index + 1}.bin`] = toBlocks(marks);
    journal.push({
      type: "thread",
      thread: `thread-${index + 1}`,
      name: index ? `worker-${index}` : "main",
    });
  }

  const spans = [
    [5, tests],
    [6, requests],
  ].flatMap(([kind, table]) =>
    Object.entries(table).flatMap(([number, [name, status, start = 0, end = 0]]) => [
      [kind, Number(number), 1, start * 1000, name],
      ...(status ? [[7, Number(number), 0, end * 1000, status]] : []),
    ]),
  );
  if (spans.length > 0) files["spans.bin"] = toBlocks(spans);
  for (const [extra, has] of Object.entries({ tests, requests }))
    if (Object.keys(has).length) extras.push(extra);
  if (isTimed) extras.push("time");
  if (threads.some((calls) => /[<>^~]/.test(calls))) extras.push("async");
  const size = Object.entries(files).reduce(
    (sum, [name, { length }]) => sum + (name.endsWith(".bin") ? length : 0),
    0,
  );
  journal.push(
    { type: "marks", extras, epoch, interval: 1 },
    { type: "end", reason: "exit", marks: size },
  );
  const jsonl = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");
  files["recording.jsonl"] = jsonl(journal);
  files["ids.properties"] = names.map((name, id) => `${storedKey(name)}=${id}\n`).join("");
  if (lines)
    files["lines.jsonl"] = jsonl(
      Object.entries(lines).map(([name, row]) => ({ name: keyOf(name), ...row })),
    );
  return Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [`${prefix}/${name}`, bytes]),
  );
}
