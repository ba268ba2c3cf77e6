import type { Dialect } from "../../shared/named.js";
import { createHiddenField } from "../patch/hidden-field.js";
import { wrapNative } from "../patch/wrap-native.js";
import type { NamedCalls } from "./named-calls.js";

const { getPrototypeOf } = Reflect;
const { hasOwn } = Object;

/** Finds the SQL of a method's call. It may throw, as the getter of a closed statement does. */
export type TextOf = (self: never, args: never) => unknown;

const RUNNING = ["run", "get", "all"];

/** Follows a SQLite driver, whose native methods answer at once. */
export class Statements {
  dialect: Dialect = "sqlite";
  private readonly hooked = createHiddenField<true>();
  /** The SQL of each iterator that has not yet been asked for a row. */
  private readonly unstarted = createHiddenField<unknown>();

  constructor(private readonly named: NamedCalls) {}

  hookExec(databases: object): void {
    if (this.isNew(databases)) this.hook(databases, "exec", (_self, args) => args[0]);
  }

  /** Hooks the prototype that has `run`, `get`, `all` and `iterate`. */
  hookRuns(statements: object, textOf: TextOf): void {
    if (!this.isNew(statements)) return;
    for (let i = 0; i < RUNNING.length; i++) this.hook(statements, RUNNING[i], textOf);
    wrapNative(statements, "iterate", (args, proceed, self) => {
      const rows = proceed() as object;
      this.unstarted.set(rows, read(textOf, self, args));
      this.hookRows((hasOwn(rows, "next") ? undefined : getPrototypeOf(rows)) ?? rows);
      return rows;
    });
  }

  /** SQLite runs nothing until the first row is asked for. */
  private hookRows(iterators: object): void {
    if (!this.isNew(iterators)) return;
    this.hook(iterators, "next", (rows: object) => {
      const text = this.unstarted.get(rows);
      this.unstarted.set(rows, undefined);
      return text;
    });
  }

  private hook(owner: object, method: string, textOf: TextOf): void {
    const { named } = this;
    wrapNative(owner, method, (args, proceed, self) => {
      const text = read(textOf, self, args);
      return typeof text === "string"
        ? named.during(named.sql(text, this.dialect), proceed)
        : proceed();
    });
  }

  private isNew(prototype: object): boolean {
    if (this.hooked.get(prototype)) return false;
    this.hooked.set(prototype, true);
    return true;
  }
}

function read(textOf: TextOf, self: object, args: unknown[]): unknown {
  try {
    return textOf(self as never, args as never);
  } catch {
    // The driver will say what is wrong.
    return undefined;
  }
}
