import type { Extra } from "flow-format";

/**
 * A call of the recorder that goes into a library's source. With `after: /run\(test\) \{/`,
 * `handler: "started"` and `args: "test"`, the library `x` is changed like this:
 *
 *     function run(test) { … }
 *     function run(test) {notify("x","started",test); … }
 */
export interface SourceHook<Handler extends string = string> {
  after: RegExp;
  handler: Handler;
  /** At most two expressions, in the names that the library's code has there. */
  args: string;
  /** Whether an expression follows, and no statement. The call is then joined to it by `||`. */
  inExpression?: boolean;
  /** Whether some releases lack it. If any other hook fits nowhere, the release is not recognised. */
  isOptional?: boolean;
}

export interface LibraryFile<Handler extends string = string> {
  /** Is tried on paths in `node_modules`, with forward slashes. */
  path: RegExp;
  /** Text that tells the right one of several files whose names change between releases. */
  contains?: string;
  hooks: SourceHook<Handler>[];
  /** What to tell the user, once, if the file is loaded. */
  warning?: string;
}

/** What the recorder's own realm needs to know of a library, to put the hooks into its source. */
export interface LibrarySource<Handler extends string = string> {
  name: string;
  /** It is hooked only if the process records this. */
  extra: Exclude<Extra, "time"> | "io";
  files: LibraryFile<Handler>[];
}
