/** The names and comments that the rewriter puts into a program. */
export interface Injected {
  /** Bindings in each realm's global scope, which are not properties of the global object. */
  enter: string;
  state: string;
  frame: string;
  /** A function's outer depth, or its Frame. */
  local: string;
  /** Around each insertion. The space keeps a division sign from making a line comment of it. */
  open: string;
  close: string;
  /** Around the program's own text, where that must be a comment. */
  hide: string;
  show: string;
}

export function injectedNames(token: string): Injected {
  return {
    enter: `${token}e`,
    state: `${token}s`,
    frame: `${token}f`,
    local: `${token}_`,
    open: ` /*${token}<*/`,
    close: `/*${token}>*/`,
    hide: `/*${token}=`,
    show: `=${token}*/`,
  };
}
