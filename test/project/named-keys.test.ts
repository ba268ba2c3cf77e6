import { delimiter } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { httpKey } from "../../packages/flow-agent/src/node/own/named/http-key.js";
import { sqlKey } from "../../packages/flow-agent/src/node/own/named/sql-key.js";
import { BRIEF, classes, HAS_JVM, JAR, JDKS } from "../support/jvm.js";
import {
  DIALECTS,
  HTTP_CASES,
  SECRET,
  SQL_CASES,
  statementsWithSecrets,
} from "../support/named-keys.js";
import { run } from "../support/shell.js";

const CASES = [
  ...SQL_CASES.flatMap(([dialects, text, key]) =>
    dialects.split(" ").map((dialect) => ["sql", dialect, text, `sql#${key}`]),
  ),
  ...HTTP_CASES.map(([method, url, key]) => ["http", method, url, `http#${key}`]),
];

const nodeKey = ([kind, how, text]) => (kind === "sql" ? sqlKey(text, how) : httpKey(how, text));

const planted = DIALECTS.slice(0, -1).flatMap((server) =>
  fc.sample(statementsWithSecrets(server), 2000).flatMap((text) => [
    ["sql", server, text],
    ["sql", "unknown", text],
  ]),
);

test("Node's keys are those of the table", () => {
  expect(CASES.map((row) => [...row.slice(0, 3), nodeKey(row)])).toEqual(CASES);
});

test("no key holds a secret, whether or not the server is known", () => {
  expect(planted.filter((row) => SECRET.test(nodeKey(row))).slice(0, 3)).toEqual([]);
});

test.skipIf(!HAS_JVM)("the jar's keys are Node's, for those and for random text", async () => {
  const parts = [..."'\"`\\$#[](), \r\n=?:@-+./*!1ex_é\ud83d\ude00\u2028", "null", "is", "(?),"];
  const text = fc.array(fc.constantFrom(...parts), { maxLength: 14 }).map((all) => all.join(""));
  const random = fc.sample(fc.tuple(fc.constantFrom(...DIALECTS), text), 3000);
  const rows = [
    ...CASES,
    ...planted.filter((_, i) => i % 7 === 0),
    ...random.map(([dialect, text]) => ["sql", dialect, text]),
    ...random.map(([, text]) => ["http", "GET", `http://${text}`]),
  ];
  const hex = (text) => Buffer.from(text, "utf16le").swap16().toString("hex");
  const input = rows.map(([kind, how, text]) => `${kind}\t${how}\t${hex(text)}\n`).join("");
  const argv = [JDKS[0].java, ...BRIEF, "-cp", JAR + delimiter + classes(), "oracle.NamedKeys"];
  const { stdout, stderr } = await run(argv, { input });
  expect(stderr).toBe("");
  const keys = stdout.split("\n");
  const pairs = rows.map((row, i) => [row, nodeKey(row), keys[i]]);
  expect(pairs.filter(([, node, jar]) => node !== jar).slice(0, 3)).toEqual([]);
});
