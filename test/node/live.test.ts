import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { startRecording } from "../support/node.js";
import { counts, openCalls } from "../support/recordings.js";
import { directory } from "../support/shell.js";

test("a gzip trace only grows, so a slow reader never meets replaced bytes", async () => {
  const cwd = directory({
    "app.cjs": `function f(n) { if (n > 0) f(n - 1); } f(99);
      process.on("SIGUSR2", () => { f(199); clearInterval(alive); });
      const alive = setInterval(Date.now, 1e6);
      console.log(process.pid, "ready");`,
  });
  const { out, done, printed } = startRecording([process.execPath, "app.cjs"], {
    cwd,
    options: ["--target=.", "--compress=gzip"],
  });
  const pid = Number.parseInt(await printed("ready"), 10);
  const file = join(out, "thread-0.flow.gz");
  // 100 entries of one byte, and their exits as one run of two.
  const early = await vi.waitUntil(
    () => {
      const bytes = existsSync(file) && readFileSync(file);
      return bytes?.length > 0 && gunzipSync(bytes).length === 102 && bytes;
    },
    { timeout: 100_000 },
  );
  process.kill(pid, "SIGUSR2");
  expect((await done).status).toBe(0);
  expect(readFileSync(file).subarray(0, early.length)).toEqual(early);
  expect((await counts(out)).f).toBe(300);
  expect(await openCalls(out)).toEqual([0]);
});
