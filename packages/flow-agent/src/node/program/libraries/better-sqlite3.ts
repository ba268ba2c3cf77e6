import { Statements } from "../named/statements.js";
import { defineLibrary } from "./library.js";

/** Its native classes. `transaction()` and `pragma()` run statements of these too. */
interface Addon {
  Database?: { prototype: object };
  Statement?: { prototype: object };
}

export const betterSqlite3 = defineLibrary({
  name: "better-sqlite3",
  extra: "io",
  files: [
    {
      path: /\/node_modules\/better-sqlite3\/lib\/database\.js$/,
      hooks: [{ after: /(?=if \(!addon\.isInitialized\))/, handler: "opening", args: "addon" }],
    },
  ],
  handlers({ named, unrecognised }) {
    const statements = new Statements(named);
    return {
      opening({ Database, Statement }: Addon) {
        if (!Database || !Statement) return unrecognised();
        statements.hookExec(Database.prototype);
        statements.hookRuns(Statement.prototype, ({ source }: { source: string }) => source);
      },
    };
  },
});
