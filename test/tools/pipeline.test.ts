import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import { cat, catStream } from "flow-cat";
import { countStream, formatRow } from "flow-count";
import { encode, encodeStream } from "flow-encode";
import { countCalls, Mapping, rank } from "flow-format";
import { graphStream } from "flow-graph";
import { remapStream } from "flow-remap";
import { treeStream } from "flow-tree";
import { describe, expect, test } from "vitest";
import { ALL, directory, jsonLines, ORIGINAL, output, sh, start } from "../support/shell.js";
import {
  anyTrace,
  collect,
  inChunks,
  recordingFiles,
  SAVED_AS,
  toBinary,
} from "../support/traces.js";

const SHAPES = join(ORIGINAL, "shapes");
const H2 = join(ORIGINAL, "h2");

describe("flow-count", () => {
  const cwd = directory({
    "r/ids.properties": "p.A#b()V=0\np.A#a()V=1\nq.B#never()V=2\np.C#\uff5e()V=3\np.C#😀()V=4\n",
    "r/thread-1.flow": toBinary([0, 1, null, 3, null, 4, null, null, 0]),
    "r/process-2/ids.properties": "p.A#a()V=0\n",
    "r/process-2/thread-1.flow": toBinary([0, null]),
    "bare/t.flow": toBinary([9, 5, 9]),
  });

  test.each([
    ["--tsv r", "2\tp.A#a()V\n2\tp.A#b()V\n1\tp.C#😀()V\n1\tp.C#\uff5e()V\n0\tq.B#never()V\n"],
    ["r/process-2", '{"count":1,"name":"p.A#a()V"}\n'],
    ["bare/t.flow", '{"count":2,"method":9}\n{"count":1,"method":5}\n'],
    ["--by class --tsv r", "4\tp.A\t2\t2\n2\tp.C\t2\t2\n0\tq.B\t1\t0\n"],
    [
      "--by package r",
      '{"count":6,"name":"p","methods":4,"called":4}\n{"count":0,"name":"q","methods":1,"called":0}\n',
    ],
    ["--by edge --hide p.C r", '{"count":1,"caller":"p.A#b()V","callee":"p.A#a()V"}\n'],
  ])("%s", async (args, expected) => {
    expect(await output(`flow-count ${args}`, { cwd })).toBe(expected);
  });

  test.runIf(ALL)("counts the original's H2 recording as jq does", async () => {
    const rows = jsonLines(await output(`flow-count ${H2}`));
    expect([rows.length, rows.reduce((sum, { count }) => sum + count, 0)]).toEqual([7148, 29_619]);
    const byJq = await output(
      `flow-cat -n ${H2} | jq -sc 'map(select(.e == "enter")) | group_by(.name)[] | {count: length, name: .[0].name}'`,
    );
    expect(new Set(rows.filter(({ count }) => count > 0))).toEqual(new Set(jsonLines(byJq)));
  });

  test.each([
    ["grep enter", 201],
    ["tail -n 300", 99],
    ["jq '{e, name}'", 201],
  ])("counts events that were picked by %s", async (pick, count) => {
    const rows = await output(`flow-cat -n ${SHAPES}/thread-13.flow | ${pick} | flow-count --tsv`);
    expect(rows).toBe(`${count}\tdemo.Shapes#down(I)I\n`);
  });
});

describe("flow-remap", () => {
  const TSV = "1\ta#rare\n4294967296\ta#größe\n0\ta#never\n2\ta#rare\n";
  const JSONL = TSV.replace(/(.*)\t(.*)/g, '{"count":$1,"name":"$2"}');
  const RANKED = "a#größe=0\na#rare=1\na#never=2\n";

  test.each(Object.entries(SAVED_AS))("adds up rows that were saved with %s", async (_, save) => {
    const cwd = directory({ tsv: save(TSV), jsonl: save(JSONL) });
    expect(await output("flow-remap tsv; flow-remap < jsonl", { cwd })).toBe(RANKED + RANKED);
  });

  test("takes pretty JSON, a spreadsheet's TSV and several files", async () => {
    const cwd = directory({ jsonl: JSONL, sheet: '"count"\t"name"\n"4"\t"a#never"\n' });
    expect(await output("jq -S . jsonl | flow-remap - sheet", { cwd })).toBe(
      "a#größe=0\na#never=1\na#rare=2\n",
    );
  });

  test.each([
    [`flow-cat ${SHAPES}`, "stdin:1: this is an event, not a count"],
    [`cat ${SHAPES}/thread-1.flow`, "pipe a trace through flow-count"],
    [`flow-count --by class ${SHAPES}`, "run flow-count without --by"],
    [`flow-count --tsv < ${SHAPES}/thread-1.flow`, "has an ID and no name"],
    [`printf '1\\ta\\n\\n-1\\tb'`, "stdin:3: expected"],
    [`echo '{"count":1,'`, "stdin:1: the last row is incomplete"],
    ["tr '\\0' x < /dev/zero", "stdin:1: the row is longer than"],
    ["true", "no count rows"],
  ])("-o leaves the file alone after %s", async (source, message) => {
    const cwd = directory({ ids: "before" });
    expect(await sh(`flow-remap -o ids < <(${source})`, { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(await output("ls -A; cat ids", { cwd })).toBe("ids\nbefore");
  });

  test("-o replaces the file that a link points to", async () => {
    const cwd = directory({ tsv: TSV, ids: "before" });
    expect(await output("ln -s ids link; flow-remap -o link tsv; cat ids; ls -A", { cwd })).toBe(
      `${RANKED}ids\nlink\ntsv\n`,
    );
  });
});

describe("flow-encode", () => {
  test("gives the bytes that the original records a second time to get", async () => {
    const cwd = directory();
    const ids = `--ids ${ORIGINAL}/shapes-optimized/ids.properties`;
    await output(
      `flow-encode ${ids} --out a ${SHAPES}
       diff -r a ${ORIGINAL}/shapes-optimized
       flow-cat -n ${SHAPES} | flow-encode ${ids} --out b
       diff -r a b
       flow-cat -n ${SHAPES}/thread-1.flow | jq -c . | flow-encode ${ids} | cmp - a/thread-1.flow
       flow-encode ${ids} --from ${SHAPES}/ids.properties < ${SHAPES}/thread-1.flow | cmp - a/thread-1.flow
       flow-encode --compress gzip ${ORIGINAL}/shapes-jsonl/thread-1.jsonl | zcat | cmp - ${SHAPES}/thread-1.flow`,
      { cwd },
    );
    expect(readdirSync(cwd).sort()).toEqual(["a", "b"]);
  });

  test("says the size before and after", async () => {
    const cwd = directory();
    const { stderr } = await sh(
      `flow-count ${H2} | flow-remap > ids; flow-encode --ids ids --out small ${H2}`,
      { cwd },
    );
    const size = readFileSync(join(cwd, "small", "thread-1.flow")).length;
    expect(size).toBeLessThan(70_000);
    const [before, after] = [H2, join(cwd, "small")].map((path) =>
      readdirSync(path).reduce((sum, name) => sum + readFileSync(join(path, name)).length, 0),
    );
    const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
    expect(stderr).toBe(
      `flow-encode: ${kB(before)} -> ${kB(after)} (${((100 * after) / before).toFixed(1)}%) in small, of which ${kB(size)} are traces\n`,
    );
  });

  test("keeps processes, thread names and uncalled methods, and replaces an earlier output whole", async () => {
    const cwd = directory({
      ...recordingFiles("r", [["main", "a(b)"]], { names: ["uncalled"] }),
      ...recordingFiles("r/process-2", [["other", "b b"]]),
      "r/process-3/ids.properties": "p.T#loaded()V=0\n",
      "out/thread-9.flow": "stale",
      "out/notes": "mine",
    });
    await output(
      "flow-count r | grep -v '\"count\":0' | flow-remap > ids; flow-encode --ids ids --compress gzip --out out r",
      { cwd },
    );
    for (const tool of ["tree", "count"])
      expect(await output(`flow-${tool} out`, { cwd })).toBe(
        await output(`flow-${tool} r`, { cwd }),
      );
    expect(existsSync(join(cwd, "out", "notes"))).toBe(true);
  });

  test.each([
    ["--ids partial --out out r", 1, "p.T#c()V is not in the new mapping"],
    ["--out r r", 1, "would overwrite the input"],
    ["--out link r/thread-1.flow", 1, "would overwrite the input"],
    ["--out r r/process-2", 1, "would overwrite the input"],
    ["--out r/process-7 r", 1, "would overwrite the input"],
    ["--out r < r/thread-1.flow", 1, "would overwrite the input"],
    ["r", 2, "say where to write with --out"],
    ["> /dev/null < <(flow-cat r)", 1, "a trace holds one thread"],
  ])("%s is refused, and changes nothing", async (args, status, message) => {
    const cwd = directory({
      ...recordingFiles("r", [
        ["main", "a(b)"],
        ["worker", "c"],
      ]),
      ...recordingFiles("r/process-2", [["main", "a"]]),
      partial: "p.T#a()V=0\np.T#b()V=1\n",
    });
    const listing = "find . -printf '%p %s %i\\n' | sort";
    const before = await output(`ln -s r link; ${listing}`, { cwd });
    expect(await sh(`flow-encode ${args}`, { cwd })).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
    expect(await output(listing, { cwd })).toBe(before);
  });

  test("leaves nothing when it is interrupted", async () => {
    const cwd = directory();
    const { child, done } = start(
      ["bash", "-c", `exec flow-encode --out out < <(yes '{"e":"enter","method":1}{"e":"exit"}')`],
      { cwd },
    );
    await expect
      .poll(() => readdirSync(cwd, { recursive: true }).length, { timeout: 30_000 })
      .toBe(2);
    child.kill("SIGINT");
    expect((await done).signal).toBe("SIGINT");
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("re-encoding keeps the named events, and no other mapping is smaller than the ranked one", async () => {
    const keys = Array.from({ length: 150 }, (_, i) => `a#m${i}`);
    const mappings = fc.shuffledSubarray(keys, { minLength: keys.length }).map(Mapping.of);
    const named = async (bytes, ids) =>
      `${await collect(cat([inChunks(bytes)], { ids, names: true }))}`.replace(
        /,"method":\d+/g,
        "",
      );
    const traces = fc
      .array(anyTrace(fc.nat(149)), { minLength: 4, maxLength: 4 })
      .map((parts) => parts.flat());
    const property = fc.asyncProperty(
      traces,
      mappings,
      mappings,
      fc.nat(149),
      async (events, from, other, swapped) => {
        const bytes = toBinary(events);
        const ranked = rank((await countCalls([inChunks(bytes)], { ids: from })).byName);
        const encoded = (ids) => collect(encode(inChunks(bytes), { from, ids }));
        const smallest = await encoded(ranked);
        expect(await named(smallest, ranked)).toBe(await named(bytes, from));
        const near = [...ranked.entries()].map(([key]) => key);
        [near[63], near[swapped]] = [near[swapped], near[63]];
        for (const ids of [other, Mapping.of(near)])
          expect((await encoded(ids)).length).toBeGreaterThanOrEqual(smallest.length);
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });
});

describe("the exported streams", () => {
  const ids = join(H2, "ids.properties");
  const trace = () => Readable.from([readFileSync(join(H2, "thread-1.flow"))]);

  test("pipe into each other as the commands do", async () => {
    const rows = trace().pipe(catStream()).pipe(encodeStream()).pipe(countStream({ ids }));
    const mapping = Readable.from(rows)
      .map((row) => formatRow(row))
      .pipe(remapStream());
    expect(`${await collect(mapping)}`).toBe(await output(`flow-count ${H2} | flow-remap`));
  });

  test("draw what the commands draw", async () => {
    expect(`${await collect(trace().pipe(treeStream({ ids })))}`).toBe(
      (await output(`flow-tree ${H2}`)).replace("thread-1", "stream"),
    );
    expect(`${await collect(trace().pipe(graphStream({ ids, format: "folded" })))}`).toBe(
      await output(`flow-graph --format folded ${H2}`),
    );
  });

  test("fail on bad data", async () => {
    await expect(collect(Readable.from([Buffer.of(0x80, 1)]).pipe(catStream()))).rejects.toThrow(
      "an exit with no call open",
    );
  });
});
