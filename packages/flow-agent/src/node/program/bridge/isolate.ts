import { createRequire } from "node:module";
import path from "node:path";
import url from "node:url";
import { createContext, runInContext } from "node:vm";
import type { LoadBundle } from "../../shared/engine.js";
import { PRELOAD } from "../../shared/settings.js";
import { realFs } from "./real-fs.js";

/** A context looks its globals up slowly, so the ones in hot loops are passed as parameters. */
const HOT_GLOBALS = "Array,Infinity,Math,Object,RegExp,String,undefined";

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
  const { pid, versions, hrtime } = process;
  const globals = {
    Buffer,
    URL,
    TextDecoder,
    process: { pid, versions, hrtime, kill: process.kill, geteuid: process.geteuid },
  };
  const vm = { createContext, runInContext };
  const { join } = path;
  let realm: object | undefined;

  return <T>(bundle: string): T => {
    realm ??= vm.createContext(globals, { name: "flow-agent" });
    const filename = join(dist, bundle);
    const code = files.readFileSync(filename, "utf8");
    const start = vm.runInContext(
      `((load) => { const module = { exports: {} }; (function (module, exports, require, ${HOT_GLOBALS}) {${code}\n})(module, module.exports, load, ${HOT_GLOBALS}); return module.exports; })`,
      realm,
      { filename },
    );
    return start((name: string) => modules[name]) as T;
  };
}
