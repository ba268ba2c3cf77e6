// The kinds of mark and of span. Recorders, readers and views take what differs between kinds from here.

interface MarkRow {
  /** The byte that a stored mark starts with. */
  number: number;
  /** Where it is stored: in its thread's marks, or in the process's `spans.bin`. */
  file: "thread" | "spans";
  /** The extra that it belongs to. The end of a span belongs to that of the span's begin. */
  extra: string | undefined;
}

/** docs/formats.md says what the three numbers and the text of each kind are. */
export const MARK_TABLE = {
  threw: { number: 1, file: "thread", extra: "throws" },
  time: { number: 2, file: "thread", extra: "time" },
  test: { number: 3, file: "thread", extra: "tests" },
  request: { number: 4, file: "thread", extra: "requests" },
  testBegins: { number: 5, file: "spans", extra: "tests" },
  requestBegins: { number: 6, file: "spans", extra: "requests" },
  ends: { number: 7, file: "spans", extra: undefined },
  handsOver: { number: 8, file: "thread", extra: "async" },
  task: { number: 9, file: "thread", extra: "async" },
  awaits: { number: 10, file: "thread", extra: "async" },
  resumes: { number: 11, file: "thread", extra: "async" },
  settles: { number: 12, file: "thread", extra: "async" },
} as const satisfies Record<string, MarkRow>;

type MarkName = keyof typeof MARK_TABLE;

/** What a recording may hold beside its calls. Each is named after the option that records it. */
export type Extra = "lines" | NonNullable<(typeof MARK_TABLE)[MarkName]["extra"]>;

/** The number of each kind, by its name. */
export const MarkKind = Object.fromEntries(
  Object.entries(MARK_TABLE).map(([name, { number }]) => [name, number]),
) as { readonly [Name in MarkName]: (typeof MARK_TABLE)[Name]["number"] };

/** What a task's mark has in place of a thread, where it names no hand-over. */
export const NoHandOver = { taskEnds: 0, noCause: 1, unknownCause: 2 } as const;

/** The text of a hand-over to a part of the same work, which is joined again. */
export const FORK = "fork";

const FILES: MarkRow["file"][] = [];
for (const { number, file } of Object.values(MARK_TABLE)) FILES[number] = file;

/** Undefined for a kind of a later release, which readers pass over. */
export function fileOfMark(kind: number): MarkRow["file"] | undefined {
  return FILES[kind];
}

interface SpanRow {
  /** The extra that records it, which is also its name in the plural. */
  extra: Extra;
  /** The heading of a list of them. */
  title: string;
  /** The kind of mark that begins one. */
  beginMark: number;
  /** The kind of mark that says whose a thread's later entries are. */
  ownerMark: number;
  /** Whether `flow-agent` records it without being asked. */
  isDefault: boolean;
  /** Whether several may run at once so that a call's cannot be told. Its context then has null. */
  mayOverlap: boolean;
  /** Whether many have one name. They are then counted by name, and shown with their numbers. */
  sharesNames: boolean;
  /** The help of the filter's flag. */
  filterHelp: string;
}

/**
 * A kind's name is also its field in a context, a filter and a JSONL event, and its filter's flag.
 * An earlier kind encloses a later one, as a test does the requests that it makes.
 */
export const SPAN_TABLE = {
  test: {
    extra: "tests",
    title: "Tests",
    beginMark: MarkKind.testBegins,
    ownerMark: MarkKind.test,
    isDefault: true,
    mayOverlap: true,
    sharesNames: false,
    filterHelp: "keep the calls of this test",
  },
  request: {
    extra: "requests",
    title: "Requests",
    beginMark: MarkKind.requestBegins,
    ownerMark: MarkKind.request,
    isDefault: false,
    mayOverlap: false,
    sharesNames: true,
    filterHelp: "keep the calls of this request, such as 'POST /owners'",
  },
} as const satisfies Record<string, SpanRow>;

export type SpanKind = keyof typeof SPAN_TABLE;
export type SpanExtra = (typeof SPAN_TABLE)[SpanKind]["extra"];

/** Outermost first. */
export const SPAN_KINDS = Object.keys(SPAN_TABLE) as readonly SpanKind[];

/** The extras that are marks. */
export const MARKS: readonly Extra[] = [
  "throws",
  ...SPAN_KINDS.map((kind) => SPAN_TABLE[kind].extra),
  "time",
];

export function isSpanKind(name: string | undefined): name is SpanKind {
  return SPAN_KINDS.includes(name as SpanKind);
}

/** `{ test: make("test"), request: make("request") }` */
export function perSpanKind<T>(make: (kind: SpanKind) => T): Record<SpanKind, T> {
  const values = {} as Record<SpanKind, T>;
  for (const kind of SPAN_KINDS) values[kind] = make(kind);
  return values;
}
