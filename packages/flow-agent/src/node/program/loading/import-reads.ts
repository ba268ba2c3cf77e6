import fs from "node:fs";
import { hasEarlierPreload, nodeFlags } from "../../shared/node-options.js";
import { wrap } from "../patch/wrap.js";
import { type Instrument, instrumentLoaded } from "./instrument.js";

// Node's loader thread takes twice as long to start as Node does. Node 20 has no need of it: until
// a program registers a loader, it reads each ES module with the fs.promises.readFile of the moment.

/** False if a loader may be there already, or something else checks or reads the modules. */
export function readsImportsInThread(dist: string): boolean {
  const hasOthers = /(^| )--(experimental[-_])?(loader|policy)[= ]|\.pnp\.c?js/.test(nodeFlags());
  return process.versions.node.startsWith("20.") && !hasOthers && !hasEarlierPreload(dist);
}

export function hookReadsOfImports(instrument: Instrument, isImporting: () => boolean): void {
  const instrumented = async (url: string, reading: Promise<Buffer>): Promise<unknown> =>
    instrumentLoaded(url, { format: "imported", source: await reading }, instrument).source;
  wrap<Promise<Buffer>>(fs.promises, "readFile", ({ 0: url, 1: options }, proceed) =>
    options === undefined && typeof url === "object" && isImporting()
      ? instrumented(`${url}`, proceed())
      : proceed(),
  );
}
