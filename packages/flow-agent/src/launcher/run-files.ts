/** The files of one run, as absolute paths. */
export interface RunFiles {
  /** The directory of the jar and of the Node recorder. */
  dist: string;
  scratch: string;
  out: string;
  report: string;
  ids: string | undefined;
  /** The Node project that the target was worked out from. */
  project: string | undefined;
}
