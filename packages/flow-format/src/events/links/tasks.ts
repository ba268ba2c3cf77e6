import type { Context } from "../marks/mark.js";

/**
 * What is shown beside a task's outermost call: `later`, or the name of its thread if that is not its
 * caller's. Undefined for any other call. It takes the contexts in which the two were entered.
 */
export function taskNote({ task }: Context, caller: Context | undefined): string | undefined {
  if (!task || task === caller?.task) return undefined;
  // Not `task.thread`, since a filter may have left out the cause.
  const { ranOn } = task;
  if (ranOn !== (caller?.task?.ranOn ?? task.shownUnder)) return ranOn.name || ranOn.label;
  return caller && "later";
}
