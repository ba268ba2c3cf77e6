import type { Dialect } from "../../shared/named.js";
import { observed, observeMethod } from "../patch/observe.js";
import type { Asker } from "./askers.js";
import type { NamedCalls, PendingCall } from "./named-calls.js";

/** Replaces a driver's callback with what `change` makes of it. */
export type ChangeCallback = (change: (callback: unknown) => unknown) => void;

/** The ChangeCallback for a variable of the driver's, as an argument of a hook. */
export const changeOf = (variable: string): string => `(change)=>{${variable}=change(${variable})}`;

/** A query, or something else that the program has asked of a driver. */
export interface Query {
  call: PendingCall | undefined;
  asker: Asker;
}

/** What a call of a query's method says of it, given its arguments. */
export type Outcome = (call: PendingCall, args: unknown[]) => void;

/** Follows the queries of a driver that talks to a server, and its callbacks, which take `(error, …)`. */
export class Queries {
  /** The text of the query for which a pool is about to wait for a connection. */
  private waiting: string | undefined;
  /** That of the one that a pool is handing to its connection, and whose call has begun already. */
  private passing: string | undefined;

  constructor(
    private readonly named: NamedCalls,
    private readonly noteAsker: () => Asker,
    private readonly dialect: Dialect,
  ) {}

  /** Without a text there is no call, but callbacks are still their asker's. */
  begin(text?: unknown): Query {
    const isNew = typeof text === "string" && text !== this.passing;
    if (text === this.passing) this.passing = undefined;
    const call = isNew ? this.named.begin(this.named.sql(text, this.dialect)) : undefined;
    return { call, asker: this.noteAsker() };
  }

  /** For a pool that next waits for a connection, and then gives it the same text. */
  beginPooled(text: unknown, change: ChangeCallback): void {
    const query = this.begin(text);
    change((callback) => this.answering(query, callback));
    this.waiting = typeof text === "string" ? text : undefined;
  }

  /** For a callback that waits for a pooled connection. */
  wait(change: ChangeCallback): void {
    const { waiting } = this;
    this.waiting = undefined;
    const asker = this.noteAsker();
    change((callback) => observed(callback, () => this.enter(asker, waiting)));
  }

  /** The callback that gets the query's answer. */
  answering({ call, asker }: Query, callback: unknown): unknown {
    return observed(callback, ({ 0: error }) => {
      if (error) call?.failed(error);
      else call?.answered();
      return this.enter(asker);
    });
  }

  /** For a query with no callback: a method of its object that the driver calls. No listener is added. */
  observe({ call, asker }: Query, object: object, method: string, outcome?: Outcome): void {
    observeMethod(object, method, (args) => {
      if (call) outcome?.(call, args);
      return this.enter(asker);
    });
  }

  private enter(asker: Asker, passing?: string): () => void {
    const leave = asker();
    const outer = this.passing;
    this.passing = passing;
    return () => {
      this.passing = outer;
      leave();
    };
  }
}
