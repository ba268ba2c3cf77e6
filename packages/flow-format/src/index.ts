export { type CallCounts, countCalls, rank } from "./analyses/counts.js";
export { countEdges, type Edge } from "./analyses/edges.js";
export type { WriteOptions } from "./analyses/reencode/reencode.js";
export { writeRecording, writeTrace } from "./analyses/reencode/write.js";
export { BinaryDecoder, type BinaryDecoderOptions } from "./bytes/binary/decoder.js";
export { BinaryEncoder } from "./bytes/binary/encoder.js";
export type { Events } from "./bytes/binary/events.js";
export { FlowError, type Warn } from "./bytes/errors.js";
export type { Chunks } from "./bytes/input/chunks.js";
export type { Extra } from "./bytes/kinds.js";
export { byteStream, objectStream } from "./bytes/streams.js";
export * from "./deprecated.js";
export { JsonlEncoder, type JsonlEncoderOptions } from "./events/jsonl/encoder.js";
export {
  type Context,
  type Mark,
  type Marked,
  type Span,
  stretches,
} from "./events/marks/mark.js";
export type { Batch, Thread } from "./events/thread.js";
export type { Input } from "./events/traces.js";
export { findTraces, type Trace } from "./events/traces.js";
export { Methods, type Visitor, walk, walkAll } from "./events/walk.js";
export { parseIds, readIds } from "./files/ids/ids-file.js";
export { Mapping } from "./files/ids/mapping.js";
export { Names } from "./files/ids/names.js";
export { type Grouping, type KeyParts, parseKey } from "./files/methods/keys.js";
export { Labels } from "./files/methods/labels.js";
export { Lines, type Source } from "./files/methods/lines.js";
export { type Journal, readJournal } from "./files/recording/journal.js";
export { listRecording, type RecordingListing } from "./files/recording/layout.js";
export type { Filter } from "./filters/filter.js";
export type { ReadOptions } from "./filters/options.js";
export { read, readTraces } from "./filters/read.js";
export { Selection } from "./filters/selection.js";
