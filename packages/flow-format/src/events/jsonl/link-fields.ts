import type { Link } from "../marks/mark.js";

/** No thread has this many links, and sums of such numbers stay exact. */
const MAX_NUMBER = 2 ** 40;

const NO_CAUSE = "none";
const UNKNOWN_CAUSE = "unknown";

/** The fields of links, as they are written. docs/formats.md says what each means. */
export interface LinkFields {
  task?: { thread: string | undefined; id: number } | typeof NO_CAUSE | typeof UNKNOWN_CAUSE;
  resumes?: number;
  awaits?: { id: number; line: number | undefined };
  handsOver?: { id: number; fork: true | undefined }[];
  settles?: { id: number; time: number | undefined; threw: string | true | undefined }[];
}

/** Whether a link is a field of the event before its place, and not of the next. */
export function followsEvent({ kind }: Link): boolean {
  return kind === "handOver" || kind === "settle";
}

/** Adds a link of the thread with this label to an event's fields. */
export function addLink(fields: LinkFields, link: Link, label: string): void {
  if (link.kind === "task") {
    const { cause } = link;
    const thread = cause?.thread === label ? undefined : cause?.thread.replace(/.*\//s, "");
    if (cause) fields.task = { thread, id: cause.number };
    else fields.task = cause === null ? UNKNOWN_CAUSE : NO_CAUSE;
    return;
  }
  const id = Math.max(0, link.number);
  if (link.kind === "resume") fields.resumes = id;
  else if (link.kind === "await") fields.awaits = { id, line: link.line || undefined };
  else if (link.kind === "handOver") {
    fields.handsOver ??= [];
    fields.handsOver.push({ id, fork: link.isFork || undefined });
  } else {
    fields.settles ??= [];
    fields.settles.push({ id, time: link.time, threw: link.threw });
  }
}

/** Whether an event has a link that another one refers to, or that refers to another. */
export function hasLink({ task, resumes, awaits, handsOver }: Record<string, unknown>): boolean {
  return (
    isNumber(resumes) ||
    (task !== undefined && isNumber(objectOf(task).id)) ||
    (awaits !== undefined && isNumber(objectOf(awaits).id)) ||
    (Array.isArray(handsOver) && isNumber(objectOf(handsOver[0]).id))
  );
}

/**
 * Reads the links of one process of a stream. Runs that were concatenated have the same threads and
 * numbers, so each run's numbers are moved past all those before it, and cannot meet another's.
 */
export class LinkReader {
  private offset = 0;
  private highest = 0;
  /** The values of `links` in this run. */
  private readonly positions = new Set<number>();
  /** The last numbers of each of its threads. */
  private readonly latest = new Map<string, { handOver: number; await: number }>();

  /** `scope` starts its threads' labels. */
  constructor(private readonly scope: string) {}

  /** Whether an event says that links follow. */
  static announces({ links }: Record<string, unknown>): boolean {
    return isNumber(links);
  }

  /** Takes an event that {@link announces} links. */
  begin({ links }: Record<string, unknown>, label: string): void {
    if (this.positions.has(links as number) || this.latest.has(label)) this.beginRun();
    this.positions.add(links as number);
    this.latest.set(label, { handOver: 0, await: 0 });
  }

  /** The link that stands before an event. */
  before(fields: Record<string, unknown>, isEnter: boolean, label: string): Link | undefined {
    const { task = null, resumes = null, awaits } = fields;
    if (!isEnter) {
      if (awaits === undefined) return undefined;
      const { id, line } = objectOf(awaits);
      if (!isNumber(id)) return undefined;
      const number = this.define("await", id, label);
      return { kind: "await", number, line: isNumber(line) ? line : 0 };
    }
    if (resumes !== null)
      return { kind: "resume", number: isNumber(resumes) ? this.moved(resumes) : 0 };
    if (task === null) return undefined;
    if (task === NO_CAUSE) return { kind: "task", cause: undefined };
    const { id, thread = null } = objectOf(task);
    const from = typeof thread === "string" && !thread.includes("/") && this.scope + thread;
    if (!isNumber(id) || (thread !== null && !from)) return { kind: "task", cause: null };
    return { kind: "task", cause: { thread: from || label, number: this.moved(id) } };
  }

  /** The links that stand after an event. */
  after({ handsOver, settles }: Record<string, unknown>, label: string): Link[] {
    const links: Link[] = [];
    for (const { id, fork } of objectsIn(handsOver)) {
      if (!isNumber(id)) continue;
      const number = this.define("handOver", id, label);
      links.push({ kind: "handOver", number, isFork: fork === true });
    }
    for (const { id, time, threw } of objectsIn(settles)) {
      if (!isNumber(id)) continue;
      links.push({
        kind: "settle",
        number: this.moved(id),
        time: typeof time === "number" ? time : undefined,
        threw: typeof threw === "string" && threw ? threw : threw ? true : undefined,
      });
    }
    return links;
  }

  /** A number that does not rise is another run's, whose first events were dropped. */
  private define(kind: "handOver" | "await", id: number, label: string): number {
    if (id <= (this.latest.get(label)?.[kind] ?? 0)) this.beginRun();
    const latest = this.latest.get(label) ?? { handOver: 0, await: 0 };
    latest[kind] = id;
    this.latest.set(label, latest);
    return this.moved(id);
  }

  private beginRun(): void {
    this.offset = this.highest;
    this.positions.clear();
    this.latest.clear();
  }

  private moved(id: number): number {
    this.highest = Math.max(this.highest, this.offset + id);
    return this.offset + id;
  }
}

function isNumber(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) > 0 && (value as number) < MAX_NUMBER;
}

function objectOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function objectsIn(value: unknown): Record<string, unknown>[] {
  return Array.isArray(value) ? value.map(objectOf) : [];
}
