import { isUtf8 } from "node:buffer";
import { dirname } from "node:path";
import { MAX_ID, MAX_LINE } from "../../bytes/binary/events.js";
import { FlowError } from "../../bytes/errors.js";
import { MALFORMED, NOT_UTF8 } from "../../bytes/text/encoding.js";
import { chunksOf, splitLines } from "../../bytes/text/lines.js";
import { measureProcess } from "../recording/layout.js";
import { Mapping } from "./mapping.js";

const ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };

/** Reads a mapping from a file, however it was saved. Throws {@link FlowError}. */
export function readIds(file: string): Mapping {
  const mapping = parseIds(chunksOf(file), file);
  if (mapping.size === 0 && measureProcess(dirname(file)).traces > 0) {
    throw new FlowError(`${file}: is empty; a shell redirect may have overwritten it`);
  }
  return mapping;
}

/** Parses the bytes of a mapping. `file` names it in errors. */
export function parseIds(chunks: Iterable<Uint8Array>, file: string): Mapping {
  const mapping = new Mapping();
  let lineNumber = 0;
  for (const line of splitLines(chunks)) {
    lineNumber++;
    const problem = addLine(mapping, line);
    if (problem) throw new FlowError(`${file}:${lineNumber}: ${problem}`);
  }
  return mapping;
}

function addLine(mapping: Mapping, text: string): string | undefined {
  if (text.length > MAX_LINE) return `the line is longer than ${MAX_LINE} characters`;
  const line = text.trim();
  if (line === "" || line[0] === "#" || line[0] === "!") return undefined;
  if (line.includes(MALFORMED)) return NOT_UTF8;
  const equals = line.lastIndexOf("=");
  const digits = line.slice(equals + 1).trim();
  if (equals < 1 || !/^\d{1,10}$/.test(digits) || Number(digits) > MAX_ID) {
    return `expected key=id, with an ID from 0 to ${MAX_ID}`;
  }
  // Every key has a "#", and java.util.Properties.store escapes every "#".
  const stored = line[line.indexOf("#") - 1] === "\\";
  if (stored && line[equals - 1] === "\\") {
    return "java.util.Properties split this key at a space, ':' or '='; use the first file";
  }
  const key = line.slice(0, equals).trimEnd();
  return mapping.add(stored ? unescapeStored(key) : key, Number(digits));
}

function unescapeStored(text: string): string {
  const key = text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, code: string) =>
    code.length > 1
      ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
      : (ESCAPES[code] ?? code),
  );
  // Properties.load(InputStream) reads UTF-8 as Latin-1.
  const bytes = Buffer.from(key, "latin1");
  return isUtf8(bytes) && bytes.toString("latin1") === key ? bytes.toString() : key;
}
