import { writeFileSync } from "node:fs";
import { errorCode } from "flow-format/internal";
import type { Source } from "../../shared/engine.js";
import { injectedNames, insertionsIn, type Notice } from "../../shared/injected.js";
import type { Shared } from "../../shared/memory.js";
import { Places } from "../modules/places.js";
import { say } from "../record/recording.js";

/** A call that goes in after `anchor`, with `args` as the runner's code names them there. */
interface Tap {
  anchor: RegExp;
  notice: Notice;
  args: string;
  /** What joins it to the code that follows, if that is no statement. */
  joint?: string;
}

interface Runner {
  name: string;
  file: RegExp;
  /** Tells the right one of several files whose names change between releases. */
  holds?: string;
  /** Without all of these, the release is not recognised. */
  needed: Tap[];
  optional?: Tap[];
}

const RUNNERS: Runner[] = [
  {
    name: "mocha",
    file: /\/mocha\/lib\/runner\.[cm]?js$/,
    needed: [
      { anchor: /\brunSuite(?: = function ?)?\(suite, fn\) \{/, notice: "mocha", args: "this" },
    ],
  },
  {
    name: "jest",
    file: /\/jest-circus\/build\/(?:state|jestAdapterInit)\.js$/,
    needed: [
      { anchor: /const dispatch = async event => \{/, notice: "jest", args: "event,globalThis" },
      {
        anchor: /await handler\(event, getState\(\)\);\s*\}/,
        notice: "jestHandled",
        args: "event",
      },
    ],
  },
  {
    // Before jest 30, the bodies of concurrent tests start ahead of their events.
    name: "jest",
    file: /\/jest-circus\/build\/(?:run|legacy-code-todo-rewrite\/jestAdapterInit)\.js$/,
    needed: [],
    optional: [
      {
        anchor: /const promise =(?= mutex\((?!\(\) =>\s*testNameStorage))/,
        notice: "jest",
        args: '{name:"unseen_start"}',
        joint: "||",
      },
      {
        anchor: /const promise = mutex\(\(\) =>\s*(?=testNameStorage)/,
        notice: "jest",
        args: '{name:"test_started",test},globalThis',
        joint: "||",
      },
    ],
  },
  {
    name: "vitest",
    file: /\/(?:@vitest\/runner|vitest)\/dist\/.*\.js$/,
    holds: "function startTests(",
    needed: [
      { anchor: /function startTests\([\w, ]*\) \{/, notice: "start", args: "" },
      {
        anchor: /function updateTask\((?:event, )?task, runner\) \{/,
        notice: "vitest",
        args: "task",
      },
    ],
  },
];

const IN_RUNNER = /\/node_modules\/(?:mocha|jest-circus|@?vitest)\//;

/** The runners whose tests are not marked, by the files that each loads only to run tests. */
const OTHER_RUNNERS = Object.entries({
  Playwright: /\/node_modules\/(?:playwright|@playwright\/test)\/lib\/(?:runner|worker)\//,
  ava: /\/node_modules\/ava\/lib\//,
  tap: /\/node_modules\/(?:@tapjs\/core|libtap)\//,
  "cucumber-js": /\/node_modules\/@cucumber\/cucumber\/lib\/runtime\//,
  jasmine: /\/node_modules\/jasmine-core\/lib\//,
  "jest-jasmine2": /\/node_modules\/jest-jasmine2\/build\/index\.js$/,
  QUnit: /\/node_modules\/qunit\/qunit\//,
  tape: /\/node_modules\/tape\/lib\//,
  uvu: /\/node_modules\/uvu\/dist\//,
});

/**
 * Makes a test runner's notifier call the recorder too. Its source is changed, since an ES module
 * or a bundle exports nothing that could be wrapped, and a wrapper would show in a failure's stack.
 */
export class Runners {
  private readonly places: Places;
  private readonly reported = new Set<string>();

  constructor(private readonly shared: Shared) {
    this.places = new Places(shared.settings.root);
  }

  tap(source: Source, code: string): string {
    const { location, format, fromLoadHook, forRequire } = source;
    if (!this.shared.settings.tests || !location.includes("node_modules")) return code;
    const path = location.replaceAll("\\", "/").replace(/\?.*/, "");
    const [other] = OTHER_RUNNERS.find(([, files]) => files.test(path)) ?? [];
    if (other) {
      const marked = "node:test, mocha, jest and vitest";
      this.sayOnce(other, `tests are not marked under ${other}, only under ${marked}`);
    }
    if (!IN_RUNNER.test(path)) return code;
    // This will reach _compile, and must be as it was written if it is to get probes there.
    if (fromLoadHook && (forRequire || format.startsWith("commonjs"))) return code;
    const runner = RUNNERS.find(({ file, holds = "" }) => file.test(path) && code.includes(holds));
    const names = injectedNames(this.shared.token);
    if (!runner || code.includes(`${names.notify}(`)) return code;
    // The runner may be a target itself, and so have probes.
    const probes = insertionsIn(code, names);
    const plain = probes.reduceRight(
      (text, [from, to]) => text.slice(0, from) + text.slice(to),
      code,
    );
    if (!runner.needed.every(({ anchor }) => anchor.test(plain))) {
      this.reportUnrecognised(runner.name);
      return code;
    }
    const calls = [...runner.needed, ...(runner.optional ?? [])].flatMap(
      ({ anchor, notice, args, joint = ";" }) =>
        [...plain.matchAll(new RegExp(anchor, "g"))].map((found) => ({
          at: pastProbes(found.index + found[0].length, probes),
          call: `${names.open}${names.notify}("${notice}",${args})${joint}${names.close}`,
        })),
    );
    return calls
      .sort((a, b) => b.at - a.at)
      .reduce((text, { at, call }) => text.slice(0, at) + call + text.slice(at), code);
  }

  reportUnrecognised(runner: string): void {
    this.sayOnce(
      runner,
      `this version of ${runner} is not recognised, so its tests are not marked`,
    );
  }

  moduleName(location: string): string {
    return this.places.moduleAt(location)?.name ?? location;
  }

  /** Once for the whole command, whose runner may start a process for each file. */
  private sayOnce(runner: string, message: string): void {
    if (this.reported.has(runner)) return;
    this.reported.add(runner);
    try {
      writeFileSync(`${this.shared.settings.report}.${runner.replace(":", "-")}`, "", {
        flag: "wx",
      });
    } catch (error) {
      if (errorCode(error) === "EEXIST") return;
    }
    say(message);
  }
}

/** Where a position of the text as it was written is in the text with probes. */
function pastProbes(position: number, probes: [number, number][]): number {
  return probes.reduce((at, [from, to]) => (from <= at ? at + to - from : at), position);
}
