export { byFrequency, type CallCounts, countCalls, rank } from "./analysis/counts.js";
export { countEdges, type Edge } from "./analysis/edges.js";
export { isGenerated, withoutChance } from "./analysis/generated.js";
export { type Grouping, groupOf, type KeyParts, parseKey, simpleName } from "./analysis/keys.js";
export { Labels } from "./analysis/labels.js";
export { PairCounts } from "./analysis/pair-counts.js";
export { formatSampled, formatTime, roundTime, type Time, Times } from "./analysis/times.js";
export { Methods, type Visitor, walk, walkAll } from "./analysis/walk.js";
export { withRoom } from "./arrays.js";
export { BinaryDecoder, type BinaryDecoderOptions } from "./binary/decoder.js";
export { BinaryEncoder, entryCode, MAX_EVENT_LENGTH, putEvent } from "./binary/encoder.js";
export { errorCode, FlowError, fileError, onFile, type Warn } from "./errors.js";
export { type Events, MAX_ID, MAX_LINE } from "./events.js";
export { Patterns } from "./filter/patterns.js";
export { IdMap } from "./ids/id-map.js";
export { parseIds, readIds } from "./ids/ids-file.js";
export { idsLine, Mapping, storableKey } from "./ids/mapping.js";
export { Names, type NamesOrigin, perNames } from "./ids/names.js";
export { JsonlEncoder, type JsonlEncoderOptions } from "./jsonl/encoder.js";
export {
  BlockWriter,
  MARK_OVERHEAD,
  MarkKind,
  marksIn,
  putMark,
  type StoredMark,
  sealBlock,
  sortMarks,
} from "./marks/blocks.js";
export { Lines, type LinesRow, type Source } from "./marks/lines.js";
export {
  type Context,
  type Extra,
  hasFailed,
  MARKS,
  type Mark,
  type Marked,
  numberOf,
  type Span,
  stretches,
} from "./marks/mark.js";
export type { ProcessMarks } from "./marks/process-marks.js";
export { type OnStay, stayFinder } from "./marks/stays.js";
export { type Chunks, inputName, nameOfInput, readChunks } from "./read/chunks.js";
export { type Filter, type Input, type ReadOptions, withOwn } from "./read/options.js";
export { read, readTraces } from "./read/read.js";
export { isNarrowing, Selection } from "./read/selection.js";
export { type Batch, type Thread, titleOf } from "./read/thread.js";
export { findTraces, type Trace, withIdsRead } from "./read/traces.js";
export { writeRecording } from "./recording/copy.js";
export {
  type EndReason,
  FORMAT_VERSION,
  incompleteness,
  type Journal,
  type JournalLine,
  readJournal,
  startLine,
} from "./recording/journal.js";
export {
  CLOCK_FILE,
  IDS_FILE,
  isDirectory,
  JOURNAL_FILE,
  LINES_FILE,
  listRecording,
  marksFileOf,
  measureProcess,
  type RecordingListing,
  recordingSize,
  SPANS_FILE,
} from "./recording/layout.js";
export { clearRecording, isInUse, nextDirectory, whileLocked } from "./recording/out-directory.js";
export type { WriteOptions } from "./recording/reencode.js";
export { writeTrace } from "./recording/write.js";
export { byteStream, objectStream } from "./streams.js";
export { decodeText, MALFORMED, NOT_UTF8 } from "./text/encoding.js";
export { printable, toJson } from "./text/escape.js";
export { compareText } from "./text/order.js";
