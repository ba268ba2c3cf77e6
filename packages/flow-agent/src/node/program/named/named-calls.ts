import type { Engine } from "../../shared/engine.js";
import { Note } from "../../shared/injected.js";
import { State } from "../../shared/memory.js";
import type { Dialect } from "../../shared/named.js";
import type { Settings } from "../../shared/settings.js";
import type { Links } from "../links/links.js";
import type { Probe } from "../probe/probe.js";

/** The probe's code for a key, or undefined for a call that is not to be recorded. */
export type Name = number | undefined;

/** A call that lasts until it is answered. Only the first of these counts. */
export interface PendingCall {
  answered(): void;
  failed(error: unknown): void;
}

/**
 * Records one thread's named calls. A hook asks for a name, and at once makes one call with it:
 *
 *     const rows = named.during(named.sql(text, "sqlite"), () => proceed());
 *
 *     const call = named.begin(named.sql(text, "postgres"));
 *     // Later, in any callback:
 *     if (error) call?.failed(error);
 *     else call?.answered();
 *
 * A pending call is not on the stack, so its callback stands under the call that asked. No promise
 * is touched. Nothing here throws, but for what the action of `during` throws.
 */
export class NamedCalls {
  private settings: Settings | undefined;

  constructor(
    private readonly probe: Probe,
    private readonly engine: () => Engine,
    private readonly links: Links | undefined,
  ) {}

  /** Takes on the process's settings, or those of a window that has opened, or none when it has ended. */
  follow(settings: Settings | undefined): void {
    this.settings = settings;
  }

  sql(text: string, dialect: Dialect): Name {
    return this.name("io", () => this.engine().named.sql(text, dialect));
  }

  /** `url` is `scheme://authority/path?query`. */
  http(method: string, url: string): Name {
    return this.name("io", () => this.engine().named.http(method, url));
  }

  caught(value: unknown): Name {
    return this.name("catches", () => this.engine().named.caught(value));
  }

  /** A call that takes no time. */
  instant(name: Name): void {
    const outer = this.enter(name);
    if (outer !== undefined) this.probe.state[State.depth] = outer;
  }

  /** A call that lasts while `action` runs, and is thrown if that throws. */
  during<T>(name: Name, action: () => T): T {
    const outer = this.enter(name);
    if (outer === undefined) return action();
    const { state, thrown } = this.probe;
    try {
      return action();
    } catch (error) {
      if (this.settings?.throws) {
        thrown[outer] = 1;
        state[State.limit] = 0;
        this.probe.note(Note.throws, error);
        this.probe.note(Note.rejects);
      }
      throw error;
    } finally {
      state[State.depth] = outer;
    }
  }

  /** A call that lasts until its answer. Without `async` it takes no time, and there is nothing to tell. */
  begin(name: Name): PendingCall | undefined {
    const outer = this.enter(name);
    if (outer === undefined) return undefined;
    const { links } = this;
    try {
      return links?.isOn ? this.pending(links, links.awaits(links.depth, 0)) : undefined;
    } catch {
      // The stack is nearly full, so the call ends here.
      return undefined;
    } finally {
      this.probe.state[State.depth] = outer;
    }
  }

  private pending(links: Links, number: number): PendingCall {
    const { probe, settings } = this;
    let isOver = false;
    const settle = (hasFailed: boolean, error?: unknown): void => {
      // A later window has other settings, and lacks the call.
      if (isOver || !settings || this.settings !== settings) return;
      isOver = true;
      try {
        const isThrown = hasFailed && settings.throws;
        const threw = isThrown ? (probe.inspection.classOf(error) ?? "") : undefined;
        links.settles(number, threw, settings.time);
      } catch {
        // The stack is nearly full, so the call stays unfinished.
      }
    };
    return { answered: () => settle(false), failed: (error) => settle(true, error) };
  }

  /** No key is made for a call that would not be recorded. */
  private name(option: "io" | "catches", codeOf: () => Name): Name {
    const { probe, links } = this;
    try {
      probe.marks.beforeSpan();
      if (!this.settings?.[option] || probe.isQuiet()) return undefined;
      const hasCaller = links?.isOn
        ? links.hasCause()
        : probe.state[State.depth] > probe.state[State.floor];
      return hasCaller || probe.marks.isInSpan() ? probe.quietly(codeOf) : undefined;
    } catch {
      // The stack is nearly full.
      return undefined;
    }
  }

  /** Returns the depth to leave to, if the entry was recorded. */
  private enter(name: Name): number | undefined {
    if (name === undefined) return undefined;
    try {
      const outer = this.probe.enter(name);
      return this.probe.state[State.depth] > outer ? outer : undefined;
    } catch {
      // The stack is nearly full.
      return undefined;
    }
  }
}
