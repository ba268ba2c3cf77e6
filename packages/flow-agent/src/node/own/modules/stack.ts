/** Ours, and any that the program has put around a function of Node's. */
const FRAMES_TO_CALLER = 20;

/** Whether V8 is having a stack trace formatted: it then calls no prepareStackTrace for another. */
export function isFormattingStack(): boolean {
  return readStack(0, () => "") !== "";
}

export function isImporting(): boolean {
  const isLoader = (site: NodeJS.CallSite): boolean =>
    site.getFileName() === "node:internal/modules/esm/load";
  return readStack(FRAMES_TO_CALLER, (sites) => sites.some(isLoader)) === true;
}

function readStack(frames: number, read: (sites: NodeJS.CallSite[]) => unknown): unknown {
  // This realm's Error, which the program never sees.
  const { stackTraceLimit, prepareStackTrace } = Error;
  Error.stackTraceLimit = frames;
  Error.prepareStackTrace = (_error, sites) => read(sites);
  try {
    return new Error().stack;
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
}
