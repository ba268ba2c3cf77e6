import { MarkKind } from "flow-format/internal";
import type { Inspection } from "../../shared/engine.js";
import { Note } from "../../shared/injected.js";
import { depthOf, State, type ThreadBuffer } from "../../shared/memory.js";
import type { Marks } from "./marks.js";

/** An exception that is known to be on its way to one function's handlers. */
interface Propagation {
  /** Its class, once that is known. */
  name: string | undefined;
  /** It has ended the calls from this depth down to `depth`, where the function runs. */
  from: number;
  depth: number;
  calls: number;
  /** That function's location, or undefined if it is the one that threw. */
  to: string | undefined;
}

const noNames = () => ({ __proto__: null }) as unknown as Record<number, string | undefined>;

/**
 * Turns the flags that calls leave when a throw ends them into marks. A `finally` cannot see an
 * exception, so its class comes from the `throw` that raised it or the `catch` that ends it. It is
 * followed only through direct calls, since code that is not recorded may swap it for another.
 */
export class Throws {
  private propagation: Propagation | undefined;
  /** By depth, as the flags are. */
  private names = noNames();
  private isOn = true;

  constructor(
    private readonly buffer: ThreadBuffer,
    private readonly marks: Marks,
    private readonly inspection: Inspection,
  ) {}

  /** `called` is the function of ours that the program has called. */
  note(kind: number, value: unknown, called: object): void {
    if (!this.isOn) return;
    const { state } = this.buffer;
    const { propagation: last, inspection } = this;
    const depth = state[State.depth];
    const calls = state[State.calls];
    const isHere = state[State.inFlight] === 1 && last?.depth === depth && last.calls === calls;
    state[State.inFlight] = 0;
    if (kind === Note.throws) {
      this.propagate({ name: inspection.classOf(value), from: depth, depth, calls, to: undefined });
    } else if (kind === Note.caught) {
      if (!isHere || last.name !== undefined || last.from === depth) return;
      if (last.to !== inspection.callOf(called)?.location) return;
      const name = inspection.classOf(value);
      for (let at = depth; at < last.from; at++) this.names[at] = name;
    } else {
      const call = inspection.callOf(called);
      const propagation =
        isHere && (last.to === undefined || last.to === call?.location) ? last : undefined;
      const name = propagation?.name;
      this.names[depth - 1] = name;
      if (kind === Note.leaves && call?.caller !== undefined)
        this.propagate({
          name,
          from: propagation?.from ?? depth,
          depth: depth - 1,
          calls,
          to: call.caller,
        });
    }
  }

  /** Marks the throws among the exits that are pending. */
  settle(): void {
    const { state, thrown } = this.buffer;
    const { names } = this;
    const floor = depthOf(this.buffer);
    for (let top = state[State.written]; top > floor; top--) {
      if (!thrown[top - 1]) continue;
      const name = names[top - 1];
      let low = top - 1;
      while (low > floor && thrown[low - 1] && names[low - 1] === name) low--;
      this.marks.here(MarkKind.threw, top, top - low, name);
      state[State.inFlight] = 0;
      for (let at = low; at < top; at++) {
        thrown[at] = 0;
        names[at] = undefined;
      }
    }
  }

  /** For a new window, or for none: a class costs a stack trace, so it is sought only if wanted. */
  reset(isOn: boolean): void {
    this.isOn = isOn;
    this.names = noNames();
    this.propagation = undefined;
  }

  private propagate(propagation: Propagation): void {
    this.propagation = propagation;
    this.buffer.state[State.inFlight] = 1;
  }
}
