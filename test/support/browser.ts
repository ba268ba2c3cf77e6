import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type BrowserContext, chromium } from "playwright-core";
import { afterAll, beforeAll } from "vitest";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((path) => join(path, "chromium"))
    .find(existsSync);

export const LACKS_CHROMIUM = !executablePath && !process.env.CI;

/** Runs Chromium for the tests of a suite, and returns a function that opens a tab. */
export function useChromium() {
  let context: BrowserContext;
  beforeAll(async () => {
    const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
    context = await browser.newContext({
      offline: true,
      permissions: ["clipboard-read", "clipboard-write"],
    });
  });
  afterAll(() => context?.browser().close());
  return () => context.newPage();
}
