import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { record } from "../support/node.js";
import { counts } from "../support/recordings.js";
import { directory } from "../support/shell.js";

const calls = (name) => `(function ${name}() {})();`;

/** Returns a link to the project's directory. */
function project() {
  const top = directory({
    "project/main.cjs": `for (const name of ["@acme/lib", "alias", "linked", "./src/a.js"]) require(name);
      require("./packages/app/index.js");
      // As Yarn's loader compiles a workspace that has peer dependencies, and a file of an archive.
      for (const [path, code] of [
        [".yarn/__virtual__/peer-virtual-0123456789/1/packages/peer/index.js", "${calls("peer")}"],
        [".yarn/cache/zipped-npm-1.0.0-0123456789.zip/node_modules/zipped/index.js", "${calls("zipped")}"],
      ]) new module.constructor()._compile(code, __dirname + "/" + path);`,
    "project/packages/lib/index.js": calls("lib") + calls("other"),
    "project/packages/app/index.js": 'require("inner");',
    "project/packages/inside/package.json": '{ "name": "inner" }',
    "project/packages/inside/index.js": calls("inner"),
    "project/packages/peer/package.json": '{ "name": "@acme/peer" }',
    "project/packages/peer/index.js": calls("peer"),
    "project/node_modules/.pnpm/stored@1.0.0/node_modules/stored/index.js": calls("stored"),
    "elsewhere/index.js": calls("linked"),
    "sources/a.js": calls("source"),
  });
  for (const [link, place] of Object.entries({
    "project/node_modules/@acme/lib": "project/packages/lib",
    "project/packages/app/node_modules/inner": "project/packages/inside",
    "project/node_modules/alias": "project/node_modules/.pnpm/stored@1.0.0/node_modules/stored",
    "project/node_modules/linked": "elsewhere",
    "project/src": "sources",
    link: "project",
  })) {
    mkdirSync(dirname(join(top, link)), { recursive: true });
    symlinkSync(join(top, place), join(top, link));
  }
  return join(top, "link");
}

const KEYS = {
  lib: "packages/lib/index.js#lib",
  other: "packages/lib/index.js#other",
  inner: "packages/inside/index.js#inner",
  peer: "packages/peer/index.js#peer",
  stored: "stored/index.js#stored",
  zipped: "zipped/index.js#zipped",
  linked: "../elsewhere/index.js#linked",
  source: "../sources/a.js#source",
};
const EVERY = Object.keys(KEYS).join(" ");

test.each([
  ["--target=node_modules/@acme/lib/+alias/+linked+src/+inner/+@acme/peer/+zipped/", "", EVERY],
  ["--target=packages/+stored/+../elsewhere/+../sources/+zipped/", "--preserve-symlinks", EVERY],
  ["--target=@acme/lib/ind+$PWD/src/a+inn --exclude=@acme/lib/index.js#oth", "", "lib source"],
  ["--target=. --exclude=node_modules/+@acme/+./src", "--preserve-symlinks", "inner linked"],
])("modules are named by their real places: %s %s", async (options, flag, names) => {
  const cwd = project();
  const { out, stderr } = await record([process.execPath, flag, "main.cjs"].filter(Boolean), {
    cwd,
    options: options.replace("$PWD", cwd).split(" "),
  });
  expect({ stderr, ...(await counts(out, (key) => key)) }).toEqual({
    stderr: "",
    ...Object.fromEntries(names.split(" ").map((name) => [KEYS[name], 1])),
  });
});
