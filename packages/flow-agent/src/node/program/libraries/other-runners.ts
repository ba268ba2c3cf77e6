import type { Library } from "./library.js";

/** The files that each loads only to run tests. */
const FILES = {
  Playwright: /\/node_modules\/(?:playwright|@playwright\/test)\/lib\/(?:runner|worker)\//,
  ava: /\/node_modules\/ava\/lib\//,
  tap: /\/node_modules\/(?:@tapjs\/core|libtap)\//,
  "cucumber-js": /\/node_modules\/@cucumber\/cucumber\/lib\/runtime\//,
  jasmine: /\/node_modules\/jasmine-core\/lib\//,
  "jest-jasmine2": /\/node_modules\/jest-jasmine2\/build\/index\.js$/,
  QUnit: /\/node_modules\/qunit\/qunit\//,
  tape: /\/node_modules\/tape\/lib\//,
  uvu: /\/node_modules\/uvu\/dist\//,
};

/** The test runners that have no hooks. Each only warns that its tests are not marked. */
export function otherRunners(supported: Library[]): Library[] {
  const names = supported.map(({ name }) => name);
  const list = `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
  return Object.entries(FILES).map(([name, path]) => ({
    name,
    extra: "tests",
    files: [{ path, hooks: [], warning: `tests are not marked under ${name}, only under ${list}` }],
    handlers: () => ({}),
  }));
}
