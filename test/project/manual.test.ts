import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { HAS_JVM } from "../support/jvm.js";
import { directory, output, ROOT, sh } from "../support/shell.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

/** The commands of a page's `console` blocks, each with the stdout that is shown under it. */
const commandsIn = (page) =>
  [...textOf(page).matchAll(/^```console\n([\s\S]*?)^```/gm)].flatMap(([, block]) =>
    [...block.matchAll(/^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)].map(
      ([, command, shown]) => ({ command, shown }),
    ),
  );

/** Thread numbers differ between JDKs. */
const anyThread = (text) => text.replace(/thread-\d+/g, "thread-N");

describe.skipIf(!HAS_JVM)("the manual's commands print what it shows", () => {
  let started;
  beforeAll(async () => {
    started = await output("npm start");
  });

  test("npm start ends with the tree and the path of a flame graph", () => {
    expect(started).toMatch(
      /\nmailer \(thread-\d+\)\n {2}Shop.sendReceipt\(Cart\)\n[^$]*\nFlame graph: .*flame.html\n$/,
    );
  });

  test.each(PAGES.filter((page) => commandsIn(page).length > 0))("%s", async (page) => {
    const cwd = directory({ "package.json": '{ "type": "module" }' });
    await output(
      `cp -r ${ROOT}/examples .; mkdir flow-out; cp -r ${ROOT}/flow-out/{java,node,classes} flow-out`,
      { cwd },
    );
    symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
    for (const { command, shown } of commandsIn(page)) {
      const { status, stdout, stderr } = await sh(command, { cwd });
      expect(anyThread(stdout), command).toBe(anyThread(shown));
      expect(status, `${command}\n${stderr}`).toBe(
        command.startsWith("flow-diff") && shown ? 1 : 0,
      );
    }
  });
});

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, path]) => path);
  expect(links.filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
});

test.each(PAGES.filter((page) => /^packages\/flow-(?!format|cli)/.test(page)))(
  "%s has every option",
  async (page) => {
    const help = await output(`${page.split("/")[1]} --help`);
    const flags = [...help.matchAll(/^ {2}(?:-\w,| {3}) (--[\w-]+)/gm)]
      .map(([, flag]) => flag)
      .slice(0, -2);
    expect(flags.length).toBeGreaterThan(0);
    const shared = textOf(page).includes("flow-cli/README.md#options");
    const text = textOf(page) + (shared ? textOf("packages/flow-cli/README.md") : "");
    expect(flags.filter((flag) => !text.includes(flag))).toEqual([]);
  },
);
