import { parseKey } from "./keys.js";
import type { Source } from "./source.js";

const ANONYMOUS = /^(.*<anonymous>)(~\d+)?(@resume)?$/s;

/**
 * Gives each anonymous function one key in all processes. Their own keys count them in the order of
 * the file, so a function that is added takes the key of another:
 *
 *     process   its key         label          the key given
 *     1         <anonymous>     on("refund")   <anonymous>
 *     2         <anonymous>     on("health")   <anonymous>~2
 *     2         <anonymous>~2   on("refund")   <anonymous>
 */
export class FunctionKeys {
  private readonly byFunction = new Map<string, string>();
  private readonly taken = new Set<string>();
  /** By key without its number: the last number that was tried for it. */
  private readonly numbers = new Map<string, number>();

  of(key: string, source: Source | undefined): string {
    const [, stem, ownNumber = "", resume = ""] = ANONYMOUS.exec(key) ?? [];
    if (stem === undefined) return key;
    const own = stem + ownNumber;
    const identity = source?.identity?.replace(/@resume$/, "");
    const name = `${identity ? `${parseKey(key).class}#${identity}` : own}\n${source?.label ?? ""}`;
    let given = this.byFunction.get(name);
    if (given === undefined) {
      for (given = own; this.taken.has(given); ) {
        const number = (this.numbers.get(stem) ?? 1) + 1;
        this.numbers.set(stem, number);
        given = `${stem}~${number}`;
      }
      this.byFunction.set(name, given);
      this.taken.add(given);
    }
    return given + resume;
  }
}
