import type { Lines } from "flow-format";
import type { Difference, Step } from "./index.js";

/** A difference as `--json` writes it. With `lines`, each method has its `file` and `line`. */
export function rowOf(difference: Difference, lines: Lines[] | undefined): object {
  const placeOf = (key: string | undefined, side: number): object => {
    const { file, line } = (key !== undefined && lines?.[side].get(key)) || {};
    return { file, line };
  };
  if (difference.type === "unpaired" || difference.type === "status") return difference;
  if (difference.type !== "parted") {
    return { ...difference, ...placeOf(difference.name, difference.type === "added" ? 1 : 0) };
  }
  const { stack, a, b } = difference;
  // Scripts know an exit as {"e":"exit"}, so it says more only where that is the whole difference.
  const showsThrows = a.e === b.e || lines !== undefined;
  const step = (each: Step, side: number): object =>
    each.e === "enter"
      ? { ...each, ...placeOf(each.name, side) }
      : showsThrows
        ? each
        : { e: each.e };
  return { ...difference, a: step(a, 0), b: step(b, 1), ...placeOf(stack.at(-1), 0) };
}
