/** The names and comments that the rewriter puts into a program. */
export interface Injected {
  /** Bindings in each realm's global scope, which are not properties of the global object. */
  enter: string;
  state: string;
  resumable: string;
  linked: string;
  thrown: string;
  note: string;
  notify: string;
  /** A function's outer depth, or its ResumableCall. */
  local: string;
  /** Around each insertion. The space keeps a division sign from making a line comment of it. */
  open: string;
  close: string;
  /** Around the program's own text, where that must be a comment. */
  hide: string;
  show: string;
}

/** What a probe tells `note` about an exception. */
export const Note = {
  /** It is about to throw the value. */
  throws: 0,
  caught: 1,
  /** It ends the call, and goes on to the caller, or else into a promise. */
  leaves: 2,
  rejects: 3,
  /** With `catches`: a catch block is entered with the value. */
  handles: 4,
} as const;

/** What hooks call, as `notify`. Inserted code relies on its returning nothing, and never throwing. */
export type Notify = (library: string, handler: string, a?: unknown, b?: unknown) => void;

export function injectedNames(token: string): Injected {
  return {
    enter: `${token}e`,
    state: `${token}s`,
    resumable: `${token}f`,
    linked: `${token}l`,
    thrown: `${token}t`,
    note: `${token}n`,
    notify: `${token}r`,
    local: `${token}_`,
    open: ` /*${token}<*/`,
    close: `/*${token}>*/`,
    hide: `/*${token}=`,
    show: `=${token}*/`,
  };
}

const { apply } = Reflect;
const { indexOf } = String.prototype;
const { sort } = Array.prototype;

/**
 * The start and end of each insertion, which is all from an `open` to its `close`, or a `hide` or a
 * `show` alone. An arrow function's text may end inside one.
 */
export function insertionsIn(
  code: string,
  { open, close, hide, show }: Injected,
): [number, number][] {
  const find = (part: string, from: number): number => apply(indexOf, code, [part, from]);
  const found: [number, number][] = [];
  const add = (start: string, end: string): void => {
    for (let at = find(start, 0), to = 0; at >= 0; at = find(start, to)) {
      const last = find(end, at + start.length);
      to = last < 0 ? code.length : last + end.length;
      found[found.length] = [at, to];
    }
  };
  add(open, close);
  add(hide, "");
  add(show, "");
  return apply(sort, found, [(a: number[], b: number[]) => a[0] - b[0]]);
}
