import { describe, expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { ALL, directory, jsonLines, output, sh } from "../support/shell.js";

const wide = test.runIf(ALL);

const KEYS = {
  owner: "sql#select * from owner where id = ?",
  pets: "sql#select * from pet where owner_id = ?",
  long: `sql#update vet set ${"a = ?, ".repeat(100)}b = ? where id = ?`,
  caught: "catch#java.lang.NumberFormatException",
};
const keyOf = (name) => KEYS[name] ?? `p.T#${name}()V`;

/** Test 1 makes requests 2 and 3, and test 4 makes 5 and 6. Test 7 and request 8 have no call. */
const SPANS = {
  tests: {
    1: ["T#lists", "passed", 0, 70],
    4: ["T#fails", "failed", 70, 80],
    7: ["T#empty", "failed", 80, 81],
  },
  requests: {
    2: ["GET /owners/1", "200", 0, 3],
    3: ["GET /owners/22", "200", 3, 56],
    5: ["GET /owners/x", "500", 70, 74],
    6: ["POST /vets", "404", 74, 75],
    8: ["GET /owners/3", "304", 82, 83],
  },
};
const show = (times) => `show(owner(+2) ${"getPets(pets(+1)) ".repeat(times)})`;
const CALLS = `#1 lists(@2 ${show(1)} @3 ${show(50)} @0 +15) #4 fails(@5 show(parse(caught) +4) @6 save(long +1))`;

const files = (prefix, calls = CALLS, spans = SPANS) =>
  markedFiles(prefix, [calls], { keyOf, ...spans });

const cwd = directory({
  ...files("r"),
  ...files("two"),
  ...files("two/process-2", "@3 a(+1) @9 b(+200)", {
    requests: { 3: ["GET /a", "200", 0, 1], 9: ["GET /b", undefined, 1] },
  }),
  // Request 1 goes on in a callback, after request 2 has been served.
  ...files("linked", "@1 a(^1 +1) @2 b(+2) @1 <1.1 later(+5)", {
    requests: { 1: ["GET /a", "500", 0, 8], 2: ["GET /b", "200", 1, 3] },
  }),
});

/** The IDs in a tree's headings. */
const picked = async (command) =>
  [...(await output(command, { cwd })).matchAll(/(?:test|request) (\S+): /g)]
    .map(([, id]) => id)
    .join(" ");

describe("picking tests and requests", () => {
  test("--id prints one request alone", async () => {
    expect(await output("flow-tree --id 3 r", { cwd })).toBe(`main (thread-1)
  test 1: T#lists (passed)
    request 3: GET /owners/22 (200)
      T.show()
        select * from owner where id = ? (sql)
        T.getPets() ×50
          select * from pet where owner_id = ? (sql)
`);
  });

  const CASES = [
    ["--slowest 1 --request '*'", "1 3"],
    ["--status 5xx --status 404", "4 5 6"],
    ["--slowest 1 --test fails --request '*'", "4 5"],
    ["--slowest 1 --test '*'", "1 2 3"],
    ["--slowest 2 --request '*'", "1 3 4 5"],
    ["--slowest 1 --status 4XX", "4 6"],
    ["--slowest 1 --request '*' --to parse", "4 5"],
    ["--slowest 1 --request '*' --hide show --depth 1", "1 3"],
    ["--status failed --request vets", "4 6"],
    ["--id 2 --id 6", "1 2 4 6"],
    ["--id 4 --status 500", "4 5"],
  ];
  test.each(ALL ? CASES : CASES.slice(0, 3))("%s keeps %s", async (flags, ids) => {
    expect(await picked(`flow-tree ${flags} r`)).toBe(ids);
    if (ALL) expect(await picked(`flow-cat -n --marks r | flow-tree ${flags}`)).toBe(ids);
  });

  wide.each([
    ["flow-tree --id 3 two", "1 3"],
    ["flow-tree --id process-2/3 two", "process-2/3"],
    ["flow-tree --id 9 two", "process-2/9"],
    ["flow-tree --status unfinished two", "process-2/9"],
    ["flow-tree --slowest 1 --request '*' linked two", "two/process-2/9"],
    ["flow-cat -n --marks linked | flow-tree --slowest 1", "1"],
    ["flow-cat -n --marks linked | flow-cat -n --marks --slowest 1 | flow-tree", "1"],
  ])("%s has %s", async (command, ids) => expect(await picked(command)).toBe(ids));

  wide("a callback is picked with its request", async () => {
    expect(await output("flow-tree --status 5xx linked", { cwd })).toBe(
      "main (thread-1)\n  request 1: GET /a (500)\n    T.a()\n      T.later() (later)\n",
    );
  });

  const MESSAGES = [
    [
      "flow-count --status 3 r",
      1,
      "has the status 3; those that there are have 200, 304, 404, 500, failed, passed",
    ],
    [
      "flow-tree --slowest 1 r",
      0,
      "--slowest picks among the tests; for requests, add --request '*'",
    ],
    ["flow-cat --id 99 r", 1, "is 99; it has tests from 1 to 7, and requests from 2 to 8"],
    ["flow-cat -n --marks r | flow-tree --id 99", 1, "it has tests from 1 to 4"],
    ["flow-tree --id 2 --id 99 r", 0, "no test or request is 99"],
    ["flow-tree --id 2 linked r", 1, "give its process too: linked/2, r/2"],
    ["flow-tree --status failed r", 0, "test 7: T#empty (failed) has no recorded call"],
    ["flow-tree --status passed --status 500 --id 6 r", 0, "no call is left"],
    ["flow-cat -n r | flow-tree --slowest 1", 1, "pipe it with flow-cat -n --marks"],
    ["flow-cat -n --marks r | flow-tree --slowest 1 - r", 1, "takes a pipe only as the one input"],
    ["flow-cat -n --marks r | flow-diff --id 2 - r", 2, "--id and --slowest need a recording"],
    ["flow-diff --id 2 --id 99 r", 2, "no test or request is 99"],
    ["flow-diff --id 2 r", 2, "one recording and --id twice"],
    ["flow-count --table --tsv r", 2, "not both"],
  ];
  test.each(ALL ? MESSAGES : MESSAGES.slice(0, 2))(
    "%s says why",
    async (command, code, message) => {
      expect(await sh(command, { cwd })).toMatchObject({
        status: code,
        stderr: expect.stringContaining(message),
      });
    },
  );
});

describe("flow-count", () => {
  test("lists a failed test that has no call, with the ID that picks it", async () => {
    expect(await output("flow-count --by test --status failed --table r", { cwd })).toBe(`\
count  id  status  name
    6   4  failed  T#fails
    0   7  failed  T#empty
`);
  });

  test("adds up a route's requests, even those with no call", async () => {
    expect(jsonLines(await output("flow-count --by route --time r", { cwd }))).toEqual([
      { count: 106, name: "GET /owners/{id}", requests: 3, p50: 3, p95: 53, max: 53 },
      { count: 3, name: "GET /owners/x", requests: 1, p50: 4, p95: 4, max: 4 },
      { count: 2, name: "POST /vets", requests: 1, p50: 1, p95: 1, max: 1 },
    ]);
  });

  const TABLES = [
    [
      "--by edge --focus catch#",
      "count  caller     callee\n    1  T.parse()  catch NumberFormatException\n",
    ],
    [
      "--id 3 --focus sql#",
      "count  name\n   50  select * from pet where owner_id = ? (sql)\n    1  select * from owner where id = ? (sql)\n",
    ],
    [
      "--id 6 --focus sql#",
      "count  name\n    1  update vet set a = ?… = ?, b = ? where id = ? (sql)\n",
    ],
    [
      "--by route --time --status 2xx",
      "count  requests   p50    p95    max  fastest  slowest  name\n  106         2  3 ms  53 ms  53 ms        2        3  GET /owners/{id}\n",
    ],
    ["--by request --slowest 1 --time", "count   time  name\n  102  53 ms  GET /owners/22\n"],
    [
      "--by class --id 2 --hide sql#",
      "count  methods  called  name\n    2        6       2  p.T\n",
    ],
  ];
  test.each(ALL ? TABLES : TABLES.slice(0, 3))("--table %s", async (flags, table) => {
    expect(await output(`COLUMNS=58 flow-count --table ${flags} r`, { cwd })).toBe(table);
  });
});

describe("flow-diff", () => {
  test("tells how two requests of one recording differ", async () => {
    const { status, stdout } = await sh("flow-diff --id 2 --id 3 r", { cwd });
    expect(status).toBe(1);
    expect(stdout).toBe(`--- request 2: GET /owners/1 (200), 3 ms
+++ request 3: GET /owners/22 (200), 53 ms

main (thread-1): the calls part after 4 calls
  in T.show()
- returns
+ calls T.getPets()

named calls
  select * from pet where owner_id = ? (sql): 1 -> 50

methods changed
  T.getPets(): 1 -> 50

own time
  select * from pet where owner_id = ? (sql): 1 ms -> 50 ms
`);
  });

  const suite = (prefix, calls, second, more = {}) =>
    files(prefix, calls, { tests: { 1: ["T#a", "passed"], 2: ["T#b", second], ...more } });
  const suites = directory({
    ...suite("before", "#1 a(x) #2 b(x)", "passed"),
    ...suite("after", "#1 a(y) #2 b(z) #3 c", "failed", { 3: ["T#c", "passed"] }),
  });
  const diff = async (flags) =>
    (await sh(`flow-diff --by test ${flags} before after`, { cwd: suites })).stdout;
  const FAILURE = `--- before
+++ after

test T#b: passed -> failed
main (thread-1): the calls part after 1 call
  in T.b()
- calls T.x()
+ calls T.z()
`;

  test("sums up the tests whose status did not change", async () => {
    expect(await diff("")).toBe(
      `${FAILURE}\n1 test differs with no change of status, and 1 test is on one side only; --all shows them\n`,
    );
  });

  wide("--all and --json keep them", async () => {
    for (const flag of ["--all", "--json"]) expect(await diff(flag)).toMatch(/T#b.*T#a.*T#c/s);
  });

  wide("a test that is picked on one side is compared on both", async () => {
    expect(await diff("--status failed")).toBe(FAILURE);
    expect(await diff("--id 2")).toBe(FAILURE);
  });
});
