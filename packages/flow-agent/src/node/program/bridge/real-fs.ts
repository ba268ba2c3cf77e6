import fs from "node:fs";
import { withoutWarnings } from "../patch/warnings.js";

const { apply, get, set } = Reflect;

/**
 * The synchronous functions of node:fs as they are now. mock-fs replaces the native binding beneath
 * them, so each puts that back while it runs.
 */
export function realFs(): typeof fs {
  const binding: object = withoutWarnings(() => get(process, "binding")?.("fs")) ?? {};
  const natives = Object.entries(binding);

  const withNatives = (own: () => unknown, args: unknown[]): unknown => {
    const replaced: [string, unknown][] = [];
    try {
      // Not for-of, which the program may have changed too.
      for (let i = 0; i < natives.length; i++) {
        const { 0: name, 1: native } = natives[i];
        if (get(binding, name) === native) continue;
        replaced[replaced.length] = [name, get(binding, name)];
        set(binding, name, native);
      }
      return apply(own, fs, args);
    } finally {
      for (let i = 0; i < replaced.length; i++) set(binding, replaced[i][0], replaced[i][1]);
    }
  };

  const functions = Object.keys(fs)
    .filter((name) => name.endsWith("Sync"))
    .map((name) => {
      const own = get(fs, name);
      return [name, (...args: unknown[]) => withNatives(own, args)];
    });
  return { ...Object.fromEntries(functions), constants: fs.constants };
}
