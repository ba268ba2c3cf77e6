import module from "node:module";
import type * as Sqlite from "node:sqlite";
import { Statements } from "../named/statements.js";
import { createHiddenField } from "../patch/hidden-field.js";
import { ifSetUpFails } from "../patch/wrap.js";
import { wrapNative } from "../patch/wrap-native.js";
import { defineLibrary } from "./library.js";

const { apply, get, getPrototypeOf, set, setPrototypeOf } = Reflect;
const { join } = Array.prototype;

const LOADED = "NativeModule sqlite";

export const nodeSqlite = defineLibrary({
  name: "node:sqlite",
  extra: "io",
  files: [],
  install(notify, host) {
    if (!module.isBuiltin("node:sqlite")) return;
    const { getBuiltinModule } = process;
    const list: unknown = get(process, "moduleLoadList");
    if (!Array.isArray(list)) return host.unrecognised();
    const loaded = (isLate: boolean): void =>
      notify("loaded", getBuiltinModule("node:sqlite"), isLate);
    if (list.includes(LOADED)) loaded(true);
    else awaitItem(list, LOADED, () => loaded(false));
  },
  handlers: ({ named }) => ({
    loaded(sqlite: typeof Sqlite, isLate: boolean) {
      const statements = new Statements(named);
      const databases = sqlite.DatabaseSync.prototype;
      statements.hookExec(databases);
      statements.hookRuns(sqlite.StatementSync.prototype, sourceOf);
      wrapNative(databases, "createTagStore", (_args, proceed) => {
        const store = proceed() as object;
        statements.hookRuns(getPrototypeOf(store) ?? store, templateOf);
        return store;
      });
      // A statement does not tell its database, so one that takes "x" for a string decides for all.
      if (isLate) statements.dialect = "unknown";
      wrapNative(sqlite, "DatabaseSync", ({ 1: options }, proceed) => {
        const database = proceed();
        if ((options as Sqlite.DatabaseSyncOptions)?.enableDoubleQuotedStringLiterals)
          statements.dialect = "unknown";
        return database;
      });
    },
  }),
});

/**
 * Node adds each of its modules to a list once that has loaded, whether by `require`, `import` or
 * `getBuiltinModule`. To load this one first would take its warning away from the program.
 */
function awaitItem(list: unknown[], item: string, added: () => void): void {
  const arrays = getPrototypeOf(list) as object;
  const stop = (): boolean => setPrototypeOf(list, arrays);
  const watching = new Proxy(arrays, {
    set(target, key, value, receiver) {
      const isSet = set(target, key, value, receiver);
      if (value === item && stop()) added();
      return isSet;
    },
  });
  setPrototypeOf(list, watching);
  ifSetUpFails(stop);
}

/** Node makes a new string each time that it is asked. */
const sources = createHiddenField<string>();

function sourceOf(statement: Sqlite.StatementSync): string | undefined {
  if (sources.get(statement) === undefined) sources.set(statement, statement.sourceSQL);
  return sources.get(statement);
}

const templateOf = (_store: object, { 0: parts }: [string[]]): string => apply(join, parts, ["?"]);
