import { type ChangeCallback, changeOf, type Outcome, Queries } from "../named/queries.js";
import { createHiddenField } from "../patch/hidden-field.js";
import { defineLibrary, type LibraryHost } from "./library.js";

/** A query or another command. Each driver has its own name for the callback. */
interface Command {
  sql?: unknown;
  statement?: { query?: unknown };
  onResult?: unknown;
  _callback?: unknown;
}

/** As the program gave it, before any value was put in. */
type Sql = string | Command | undefined;

export const mysql2 = defineLibrary({
  name: "mysql2",
  extra: "io",
  files: [
    {
      path: /\/node_modules\/mysql2\/lib\/(?:base\/)?connection\.js$/,
      contains: "EventEmitter",
      hooks: [
        {
          after: /(?=return this\.addCommand\(cmdQuery\)|if \(cmdQuery\.onResult\) \{)/,
          handler: "query",
          args: "cmdQuery,sql",
        },
        {
          after: /const executeCommand = new Commands\.Execute\(options, cb\);/,
          handler: "execute",
          args: `executeCommand,${changeOf("cb")}`,
        },
        { after: /^ +addCommand\(cmd\) \{/m, handler: "added", args: "cmd" },
      ],
    },
    {
      path: /\/node_modules\/mysql2\/lib\/(?:base\/)?pool\.js$/,
      contains: "EventEmitter",
      hooks: [
        { after: /^ +getConnection\(cb\) \{/m, handler: "wait", args: changeOf("cb") },
        {
          after: /const cmdQuery = \w+\.createQuery\([^)]*\);/,
          handler: "query",
          args: "cmdQuery,sql",
        },
        { after: /values = \[\];\s*\}/, handler: "pooled", args: `sql,${changeOf("cb")}` },
      ],
    },
  ],
  handlers: (host) => handlersFor(host, "onResult"),
});

const CREATED = /var query = Connection\.createQuery\(sql, values, cb\);/;

export const mysql = defineLibrary({
  name: "mysql",
  extra: "io",
  files: [
    {
      path: /\/node_modules\/mysql\/lib\/Connection\.js$/,
      hooks: [{ after: CREATED, handler: "query", args: "query,sql" }],
    },
    {
      path: /\/node_modules\/mysql\/lib\/Pool\.js$/,
      hooks: [
        { after: /\.getConnection = function \(cb\) \{/, handler: "wait", args: changeOf("cb") },
        { after: CREATED, handler: "query", args: "query,sql" },
      ],
    },
    {
      path: /\/node_modules\/mysql\/lib\/protocol\/Protocol\.js$/,
      hooks: [
        { after: /\._enqueue = function ?\(sequence\) \{/, handler: "added", args: "sequence" },
      ],
    },
  ],
  handlers: (host) => handlersFor(host, "_callback"),
});

const textOf = (sql: Sql): unknown => (typeof sql === "object" ? sql?.sql : sql);

const emitted: Outcome = (call, { 0: event, 1: error }) => {
  if (event === "error") call.failed(error);
  else if (event === "end") call.answered();
};

function handlersFor({ named, noteAsker }: LibraryHost, callback: "onResult" | "_callback") {
  const queries = new Queries(named, noteAsker, "mysql");
  /** A command passes a pool, a connection and its queue, and is followed from the first of them. */
  const known = createHiddenField<true>();
  const follow = (command: Command, text: unknown): void => {
    if (known.get(command)) return;
    known.set(command, true);
    const query = queries.begin(text);
    if (command[callback]) command[callback] = queries.answering(query, command[callback]);
    else if (text !== undefined) queries.observe(query, command, "emit", emitted);
  };
  return {
    wait: (change: ChangeCallback) => queries.wait(change),
    pooled: (sql: Sql, change: ChangeCallback) => queries.beginPooled(textOf(sql), change),
    query: (command: Command, sql: Sql) => follow(command, textOf(sql)),
    execute(command: Command, change: ChangeCallback) {
      follow(command, command.sql);
      // Older releases tell this variable of a statement that cannot be prepared.
      change(() => command.onResult);
    },
    /** Any command. That of a statement from `prepare()` is first seen here. */
    added: (command: Command) => follow(command, command.statement?.query),
  };
}
