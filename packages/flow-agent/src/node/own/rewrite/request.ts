import type { Source } from "flow-format";
import type { Syntax } from "../parse/code.js";

export interface Request {
  code: string;
  /** What the code may be, in the order to try. */
  syntaxes: Syntax[];
  /** The first part of its keys. */
  module: string;
  /** As it was loaded, and behind any links. */
  path: string;
  realPath: string;
  url: string;
  /** Whether to locate its functions, by paths from `root`. */
  lines: boolean;
  root: string;
  /** Whether it was loaded with a query after its URL. */
  hasQuery: boolean;
  token: string;
  /** Whether its probes are to tell a throw from a return. */
  throws: boolean;
  /** Whether they are to link the pieces of an async call. */
  async: boolean;
  /** Whether they are to tell of each entry to a catch block. */
  catches: boolean;
  fromVm: boolean;
  /** What node:vm is to add to the columns of the first line. */
  columnOffset: number;
  /** What its file holds, if it has one. */
  text: string | undefined;
  /** What `wants` goes by, so that a plan is used again only with the same. */
  exclusions: unknown;
  wants(key: string): boolean;
  skipped(key: string, reason: string): void;
  /** Undefined if there is no recording to add them to. */
  idsOf(keys: string[], sources: Source[]): number[] | undefined;
}
