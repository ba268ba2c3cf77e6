import { type ChangeCallback, changeOf, type Outcome, Queries } from "../named/queries.js";
import { createHiddenField } from "../patch/hidden-field.js";
import { defineLibrary } from "./library.js";

/** A query's options, or its object. That of pg-query-stream has a cursor. */
interface Config {
  text?: unknown;
  name?: unknown;
  cursor?: Config;
  callback?: unknown;
}

/** What the client calls on an object that the program has made, such as a cursor. */
const METHODS: [string, Outcome?][] = [
  ["handleDataRow"],
  ["handlePortalSuspended"],
  ["handleCommandComplete"],
  ["handleReadyForQuery", (call) => call.answered()],
  ["handleError", (call, args) => call.failed(args[0])],
];

export const pg = defineLibrary({
  name: "pg",
  extra: "io",
  files: [
    {
      path: /\/node_modules\/pg\/lib\/client\.js$/,
      hooks: [
        { after: /(?=if \(readTimeout\) \{)/, handler: "query", args: "[query,config],this" },
        {
          after: /\bconnect(?: = function )?\(callback\) \{/,
          handler: "wait",
          args: changeOf("callback"),
        },
      ],
    },
    {
      path: /\/node_modules\/pg-pool\/index\.js$/,
      hooks: [
        { after: /\bconnect ?\(cb\) \{/, handler: "wait", args: changeOf("cb") },
        {
          after: /(?=this\.connect\(\(err, client\) =>)/,
          handler: "pooled",
          args: `[text,${changeOf("cb")}],this`,
        },
      ],
    },
  ],
  handlers({ named, noteAsker }) {
    const queries = new Queries(named, noteAsker, "postgres");
    /** For a client or a pool: the text of each prepared statement, which may be run by name alone. */
    const prepared = createHiddenField<Record<string, unknown>>();
    const textOf = (config: Config | string | null, owner: object): unknown => {
      if (typeof config !== "object" || config === null) return config;
      const { text = config.cursor?.text, name } = config;
      if (typeof name !== "string") return text;
      const texts = prepared.get(owner) ?? { __proto__: null };
      prepared.set(owner, texts);
      texts[name] = text ?? texts[name];
      return texts[name];
    };
    return {
      wait: (change: ChangeCallback) => queries.wait(change),
      pooled: ({ 0: config, 1: change }: [Config, ChangeCallback], pool: object) =>
        queries.beginPooled(textOf(config, pool), change),
      query({ 0: object, 1: config }: [Config, unknown], client: object) {
        const query = queries.begin(textOf(object, client));
        if (object !== config) object.callback = queries.answering(query, object.callback);
        else
          for (let i = 0; i < METHODS.length; i++)
            queries.observe(query, object, METHODS[i][0], METHODS[i][1]);
      },
    };
  },
});
