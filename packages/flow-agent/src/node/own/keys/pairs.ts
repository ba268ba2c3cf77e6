import type { FunctionScope } from "../rewrite/scope.js";

/** Which functions of a module's code were made from which of those that are written in its file. */
export class Pairs {
  private readonly made = new Map<FunctionScope, FunctionScope[]>();
  private readonly written = new Map<FunctionScope, FunctionScope>();

  /** How many written functions have been found. */
  get size(): number {
    return this.made.size;
  }

  add(written: FunctionScope, made: FunctionScope): void {
    this.made.set(written, [...this.madeOf(written), made]);
    this.written.set(written, written).set(made, written);
  }

  madeOf(written: FunctionScope): FunctionScope[] {
    return this.made.get(written) ?? [];
  }

  /** The written function of the pair that a function of either side is in. */
  writtenOf(scope: FunctionScope): FunctionScope | undefined {
    return this.written.get(scope);
  }

  has(scope: FunctionScope): boolean {
    return this.written.has(scope);
  }
}
