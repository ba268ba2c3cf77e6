import type { Context, Events, Mark, Visitor } from "flow-format";
import { type IdMap, SPAN_KINDS, taskNote } from "flow-format/internal";
import { CalleeList } from "./callee-list.js";
import type { Scopes } from "./scopes.js";
import type { Store } from "./store.js";
import { type Ending, NONE, type Owners } from "./tree-data.js";

/** Readers of the tree recurse. */
const MAX_LEVEL = 300;

/** Room that is too little to share out. */
const MIN_ROOM = 40;

export interface Part {
  owners: Owners;
  top: CalleeList;
  calls: number;
  isCut: boolean;
  /** How much of the store it may use, and how much it must leave to others. */
  room: number;
  reserve: number;
  /** How much it has used, and had used when a call was last cut. */
  used: number;
  reviewed: number;
  reviews: number;
}

class Call {
  part!: Part;
  caller!: CalleeList;
  method = 0;
  level = 0;
  context: Context = {};
  since = 0;
  spentBefore = 0;
  isWait = false;
  usedBefore = 0;
  /** Its caller is cut, so it is only counted: it and the calls under it, and those still open. */
  isCounted = false;
  calls = 0;
  open = 0;

  constructor(readonly callees: CalleeList) {}
}

/**
 * Adds one thread's calls to the parts that they belong to. It keeps its own stack, so that calls
 * that are only counted need no frame: on H2, {@link skip} takes a fifth of the time of a CallStack
 * whose visitor does nothing.
 */
export class TreeBuilder implements Visitor<never> {
  /** Those past `depth` are kept for reuse. */
  private readonly stack: Call[] = [];
  private depth = 0;
  private context: Context = {};
  private clock = 0;
  private spent: number | undefined;
  private threw: Ending | undefined;
  /** That of the next calls, which is looked up when there is one. */
  private part: Part | undefined;

  /** Only the tree by cause has waits, and so needs `isWait`. It takes a method's number. */
  constructor(
    private readonly store: Store,
    private readonly scopes: Scopes,
    private readonly methods: IdMap,
    private readonly partOf: (context: Context) => Part,
    private readonly isWait?: (method: number) => boolean,
  ) {}

  mark({ context, threw }: Mark): void {
    if (SPAN_KINDS.some((kind) => context[kind] !== this.context[kind])) this.part = undefined;
    this.context = context;
    this.clock = context.time ?? this.clock;
    this.spent = context.spent ?? this.spent;
    this.threw = threw;
    if (!this.part || context.time === undefined) return;
    for (const kind of SPAN_KINDS)
      this.scopes.lastsUntil(this.part.owners[kind], context[kind], context.time);
  }

  visit(events: Events): undefined {
    for (let at = 0; at < events.length; at++) {
      const event = events[at];
      if (event < 0) {
        this.leave(-event, this.context.isUnfinished ? false : this.threw);
        continue;
      }
      this.part ??= this.partOf(this.context);
      const top = this.depth > 0 ? this.stack[this.depth - 1] : undefined;
      if (top?.isCounted && top.part === this.part) {
        const end = skip(events, at, top);
        top.calls -= this.waitsIn(events, at, end);
        at = end - 1;
      } else this.enter(this.methods.get(event), this.part);
    }
    this.threw = undefined;
    for (const kind of SPAN_KINDS) {
      const counted = this.scopes.countedOf(kind, this.context[kind]);
      for (let at = 0; counted && at < events.length; at++) if (events[at] >= 0) counted.calls++;
      if (counted) counted.calls -= this.waitsIn(events, 0, events.length);
      const scope = this.part?.owners[kind] ?? NONE;
      for (let at = 0; scope !== NONE && at < events.length; at++) {
        if (events[at] >= 0) this.scopes.reach(scope, this.methods.get(events[at]));
      }
    }
  }

  end(): undefined {
    while (this.depth > 0) this.leave(1 + this.stack[this.depth - 1].open, false);
  }

  innermostOf(part: Part): CalleeList {
    return this.callOf(part)?.callees ?? part.top;
  }

  private waitsIn(events: Events, from: number, to: number): number {
    let count = 0;
    for (let at = from; this.isWait && at < to; at++) {
      if (events[at] >= 0 && this.isWait(this.methods.get(events[at]))) count++;
    }
    return count;
  }

  private callOf(part: Part): Call | undefined {
    for (let depth = this.depth - 1; depth >= 0; depth--) {
      const call = this.stack[depth];
      if (call.part === part && !call.isCounted) return call;
    }
    return undefined;
  }

  private enter(method: number, part: Part): void {
    const { context } = this;
    const above = this.callOf(part);
    const task = context.task && taskNote(context, this.stack[this.depth - 1]?.context);
    this.stack[this.depth] ??= new Call(new CalleeList(this.store));
    const call = this.stack[this.depth++];
    call.part = part;
    call.caller = above?.callees ?? part.top;
    call.method = method;
    call.level = (above?.level ?? 0) + 1;
    call.context = context;
    call.since = this.clock;
    call.spentBefore = this.spent ?? 0;
    call.isWait = this.isWait?.(method) ?? false;
    call.usedBefore = part.used;
    call.calls = 1;
    call.open = 0;
    call.isCounted = false;
    if (call.isWait) return;
    if (call.level > MAX_LEVEL || this.roomOf(part) < MIN_ROOM) call.caller.cut();
    call.isCounted = call.caller.rests !== undefined;
    if (!call.isCounted) call.callees.open(task ? this.store.headOf(method, task) : method);
  }

  private leave(exits: number, ending: Ending | undefined): void {
    const { store } = this;
    for (let left = exits; left > 0; left--) {
      const call = this.stack[this.depth - 1];
      const inner = Math.min(call.open, left);
      call.open -= inner;
      left -= inner;
      if (left === 0) return;
      this.depth--;
      const { part, callees } = call;
      const time = this.clock - call.since;
      const spent = this.spent === undefined ? undefined : this.spent - call.spentBefore;
      if (call.isWait) {
        const before = store.left;
        if (spent) call.caller.wait(call.method, spent);
        part.used += before - store.left;
        continue;
      }
      part.calls += call.calls;
      if (call.isCounted) {
        call.caller.count(call.method, call.calls, !!ending, time, spent);
        part.isCut = true;
        continue;
      }
      const before = store.left;
      const cell = callees.close(
        ending === undefined ? undefined : store.numberOf(ending, this.context.passesThrow),
      );
      call.caller.add(cell, time > 0 || spent ? callees.took(time, spent) : undefined);
      part.used += before - store.left;
      if (part.used - part.reviewed > this.roomOf(part) / 4) this.cutLargest(part);
    }
  }

  private roomOf({ room, used, reserve }: Part): number {
    return Math.min(room - used, this.store.left - reserve);
  }

  /**
   * Cuts the innermost call that used most of the room of late, so that later calls get some. Every
   * fourth time it looks back to the start, or a call with many large callees would only have those cut, and use all the room.
   */
  private cutLargest(part: Part): void {
    const half = (part.used + (++part.reviews % 4 === 0 ? 0 : part.reviewed)) / 2;
    part.reviewed = part.used;
    this.stack
      .slice(0, this.depth)
      .findLast(
        (call) =>
          call.part === part && !call.isCounted && !call.callees.rests && call.usedBefore <= half,
      )
      ?.callees.cut();
  }
}

/** The hot loop: counts the calls under one, and returns the position of the exits that end it. */
function skip(events: Events, from: number, call: Call): number {
  let open = call.open | 0;
  let calls = 0;
  let at = from | 0;
  for (; at < events.length; at = (at + 1) | 0) {
    const event = events[at];
    const sign = event >> 31;
    const next = (open + 1 + (sign & (event - 1))) | 0;
    if (next < 0) break;
    open = next;
    calls = (calls + 1 + sign) | 0;
  }
  call.open = open;
  call.calls += calls;
  return at;
}
