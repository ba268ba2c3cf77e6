// Names that a release exported, though they were meant for the flow tools alone. They keep working.
export {
  /** @deprecated */
  BlockWriter,
  /** @deprecated */
  byFrequency,
  /** @deprecated */
  CLOCK_FILE,
  /** @deprecated */
  clearRecording,
  /** @deprecated */
  compareText,
  /** @deprecated */
  decodeText,
  /** @deprecated */
  type EndReason,
  /** @deprecated */
  entryCode,
  /** @deprecated */
  errorCode,
  /** @deprecated */
  FORMAT_VERSION,
  /** @deprecated */
  fileError,
  /** @deprecated */
  formatSampled,
  /** @deprecated */
  formatTime,
  /** @deprecated */
  groupOf,
  /** @deprecated */
  hasFailed,
  /** @deprecated */
  IDS_FILE,
  /** @deprecated */
  IdMap,
  /** @deprecated */
  idsLine,
  /** @deprecated */
  incompleteness,
  /** @deprecated */
  inputName,
  /** @deprecated */
  isDirectory,
  /** @deprecated */
  isGenerated,
  /** @deprecated */
  isInUse,
  /** @deprecated */
  isNarrowing,
  /** @deprecated */
  JOURNAL_FILE,
  /** @deprecated */
  type JournalLine,
  /** @deprecated */
  LINES_FILE,
  /** @deprecated */
  type LinesRow,
  /** @deprecated */
  MALFORMED,
  /** @deprecated */
  MARK_OVERHEAD,
  /** @deprecated */
  MARKS,
  /** @deprecated */
  MAX_EVENT_LENGTH,
  /** @deprecated */
  MAX_ID,
  /** @deprecated */
  MAX_LINE,
  /** @deprecated */
  MarkKind,
  /** @deprecated */
  marksFileOf,
  /** @deprecated */
  marksIn,
  /** @deprecated */
  measureProcess,
  /** @deprecated */
  type NamesOrigin,
  /** @deprecated */
  NOT_UTF8,
  /** @deprecated */
  nameOfInput,
  /** @deprecated */
  nextDirectory,
  /** @deprecated */
  numberOf,
  /** @deprecated */
  type OnSample as OnStay,
  /** @deprecated */
  onFile,
  /** @deprecated */
  PairCounts,
  /** @deprecated */
  Patterns,
  /** @deprecated */
  type ProcessMarks,
  /** @deprecated */
  perNames,
  /** @deprecated */
  printable,
  /** @deprecated */
  putEvent,
  /** @deprecated */
  putMark,
  /** @deprecated */
  readChunks,
  /** @deprecated */
  recordingSize,
  /** @deprecated */
  roundTime,
  /** @deprecated */
  SPANS_FILE,
  /** @deprecated */
  type StoredMark,
  /** @deprecated */
  sealBlock,
  /** @deprecated */
  simpleName,
  /** @deprecated */
  sortMarks,
  /** @deprecated */
  stackSampler as stayFinder,
  /** @deprecated */
  startLine,
  /** @deprecated */
  storableKey,
  /** @deprecated */
  type Time,
  /** @deprecated */
  Times,
  /** @deprecated */
  titleOf,
  /** @deprecated */
  toJson,
  /** @deprecated */
  whileLocked,
  /** @deprecated */
  withIdsRead,
  /** @deprecated */
  withOwn,
  /** @deprecated */
  withoutChance,
  /** @deprecated */
  withRoom,
} from "./internal.js";
