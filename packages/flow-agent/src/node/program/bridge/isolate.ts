import { createRequire } from "node:module";
import path from "node:path";
import url from "node:url";
import { createContext } from "node:vm";
import { runBundle } from "flow-cli";
import type { LoadBundle } from "../../shared/engine.js";
import { PRELOAD } from "../../shared/settings.js";
import { realFs } from "./real-fs.js";

/**
 * Returns a function that loads one of our bundles into a realm of its own. There it has untouched
 * built-ins, and the Node functions that exist now, whatever the program replaces or freezes later.
 */
export function isolatedLoader(dist: string, gzip: boolean): LoadBundle {
  const require = createRequire(path.join(dist, PRELOAD));
  const files = realFs();
  const modules: Record<string, unknown> = {
    "node:fs": files,
    "node:path": { ...path },
    "node:url": { ...url },
    "node:util": { TextDecoder, types: { isProxy: require("node:util").types.isProxy } },
    "node:buffer": { isUtf8: require("node:buffer").isUtf8 },
    "node:zlib": { crc32: gzip ? require("node:zlib").crc32 : undefined },
  };
  const { pid, platform, versions, hrtime, kill, getuid, geteuid } = process;
  const globals = {
    Buffer,
    URL,
    TextDecoder,
    process: { pid, platform, versions, hrtime, kill, getuid, geteuid },
  };
  const create = createContext;
  const { join } = path;
  let context: object | undefined;

  return <T>(bundle: string): T => {
    context ??= create(globals, { name: "flow-agent" });
    const host = { readFileSync: files.readFileSync, context };
    return runBundle(join(dist, bundle), (name: string) => modules[name], host);
  };
}
