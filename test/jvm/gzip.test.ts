import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BRIEF, classes, HAS_JVM, JAR, JDKS } from "../support/jvm.js";
import { repeats } from "../support/repeats.js";
import { ALL, directory, run } from "../support/shell.js";

const ZEROS = Buffer.alloc(3);

test.skipIf(!HAS_JVM)("zlib reads back what the jar compresses", async () => {
  const noise = (length, min = 0) => Buffer.from(fc.sample(fc.integer({ min, max: 255 }), length));
  const twice = (bytes, gap) => Buffer.concat([bytes, Buffer.alloc(gap), bytes]);
  const high = noise(40_000, 144);
  const periodic = [Buffer.from("abcde".repeat(10_000))];
  const members = [
    periodic,
    [high],
    periodic,
    ...[32_767, 32_768, 32_769].map((distance) => [twice(noise(100, 1), distance - 100)]),
    ...Array.from({ length: 600 }, (_, length) => [
      Buffer.alloc(length),
      Buffer.concat([twice(high.subarray(0, length), 0), noise(length % 40)]),
    ]),
    ...fc.sample(fc.array(repeats, { minLength: 1, maxLength: 2 }), ALL ? 150 : 25),
  ];
  const base64 = (part) => Buffer.concat([ZEROS, part, ZEROS]).toString("base64");
  const agent = `-javaagent:${JAR}=target=app.,out=${join(directory(), "out")}`;
  const { stdout } = await run(
    [JDKS[0].java, ...BRIEF, agent, "-cp", classes(), "oracle.Members"],
    { input: members.map((parts) => parts.map(base64).join()).join("\n") },
  );

  const lines = stdout.trim().split("\n");
  expect(lines.pop(), "bytes allocated").toBe("0");
  expect(lines).toHaveLength(members.length);
  const written = lines.map((line) => Buffer.from(line, "base64"));
  for (const [index, member] of written.entries()) {
    const given = Buffer.concat(members[index]);
    expect(gunzipSync(member).equals(given), `member ${index}`).toBe(true);
    // The limit counts on this, and on the same bytes giving the same member.
    expect(member.length).toBeLessThanOrEqual(given.length * 1.25 + 64);
  }
  expect(written[2]).toEqual(written[0]);
  expect(written[0].length).toBeLessThan(500);
});
