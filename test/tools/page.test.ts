import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { directory, ORIGINAL, output } from "../support/shell.js";
import { recordingFiles, toBinary } from "../support/traces.js";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((path) => join(path, "chromium"))
    .find(existsSync);

describe.skipIf(!executablePath && !process.env.CI)("the flame graph in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  });
  afterAll(() => browser?.close());

  async function open(files, input = "r", colorScheme = "light") {
    const cwd = directory(files);
    await output(`flow-graph ${input} > page.html`, { cwd });
    const page = await browser.newPage({ colorScheme });
    const trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on(
      "request",
      (request) => request.url().endsWith("page.html") || trouble.push(request.url()),
    );
    await page.goto(pathToFileURL(join(cwd, "page.html")).href);
    const frames = () => page.locator("g.frame > title").allTextContents();
    const column = (number) => page.locator(`tbody td:nth-child(${number})`).allTextContents();
    return { page, trouble, frames, column };
  }
  const SMALL = recordingFiles("r", [
    ["main", "a(b(c) b(c) d(d))"],
    ["worker", "a(e e)"],
  ]);

  test("weighs frames by calls, and has a thread picker and zoom", async () => {
    const { page, frames, trouble } = await open(SMALL);
    expect(await page.textContent(".note")).toContain("number of calls");
    expect(await frames()).toContain("T.a(): 10 calls, 100.00%");
    await page.selectOption("#thread", { label: "main (7)" });
    expect(await frames()).toContain("T.b(): 4 calls, 57.14%");
    await page.click('g[name="T.b()"] rect');
    await expect.poll(() => page.locator('g[name="T.d()"]').count()).toBe(0);
    await page.click("#reset");
    await expect.poll(() => page.locator('g[name="T.d()"]').count()).toBe(2);
    expect(trouble).toEqual([]);
  });

  test("weighs frames by time", async () => {
    const { frames } = await open(markedFiles("r", ["a(+10 b(+30) c c c)"]), "--time r");
    expect(await frames()).toContain("T.b(): 30 ms, 75.00%");
  });

  test("searches for plain text, and sorts its table", async () => {
    const { page, column } = await open(SMALL);
    await page.click("text=With calls under it");
    expect(await column(2)).toEqual(["10", "4", "2", "2", "2"]);
    await page.click('[data-column="label"]');
    await page.click('[data-column="label"]');
    expect((await column(3))[0]).toBe("T.e()");
    await page.fill("#search", "t.D(");
    expect(await column(3)).toEqual(["T.d()"]);
    expect(await page.textContent("#details")).toContain("2 calls, 20.00%");
  });

  test("follows the system's theme, and can be switched", async () => {
    const { page } = await open(SMALL, "r", "dark");
    const text = () => page.evaluate(() => getComputedStyle(document.body).color);
    expect(await text()).toBe("rgb(255, 255, 255)");
    await page.click("#theme");
    expect(await text()).toBe("rgb(0, 0, 0)");
  });

  test("shows a hostile name as text", async () => {
    const name = '</script><b>"a;b\\<!--';
    const { page, frames, column, trouble } = await open({
      "r/ids.properties": `${name}=0\n`,
      "r/thread-1.flow": toBinary([0]),
      "r/recording.jsonl": JSON.stringify({ type: "thread", thread: "thread-1", name }),
    });
    expect([await column(3), (await frames())[1]]).toEqual([[name], `${name}: 1 calls, 100.00%`]);
    expect(await page.locator("option").last().textContent()).toBe(`${name} (1)`);
    expect([await page.locator("b").count(), trouble]).toEqual([0, []]);
  });

  test("keeps what it prunes in the parent's total, and says so", async () => {
    const { page, frames, column, trouble } = await open({
      "r/ids.properties": "a=0\n",
      "r/thread-1.flow": toBinary(Array(100_000).fill(0)),
    });
    expect(await page.textContent("#pruned")).toContain(
      "99,700 small or very deep stacks are pruned",
    );
    expect((await frames()).at(-1)).toBe("a: 99,701 calls, 99.70%");
    expect([await column(1), trouble]).toEqual([["100,000"], []]);
  });

  test("opens the original's H2 recording", async () => {
    const { frames, trouble } = await open({}, `${ORIGINAL}/h2`);
    expect([(await frames())[0], trouble]).toEqual(["all threads: 29,619 calls, 100.00%", []]);
  });
});
