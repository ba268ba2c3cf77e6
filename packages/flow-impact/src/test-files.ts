import { posix } from "node:path";
import { isTestCode } from "flow-format/internal";
import { isOfJvm } from "./sources/project.js";
import type { Suite, Test } from "./suite.js";

const DECLARES_TESTS =
  /@(?:[\w.]+\.)?(?:\w*Test|TestFactory|TestTemplate)\b|\bextends\s+\w*Test\w*|^\s*(?:describe|suite|it|test)(?:\.\w+)*\s*[(`]/m;

/** Which files hold which tests. */
export class TestFiles {
  /** By a Node test's file, and by the end of a JVM test's: `shop/CartTest`. */
  private readonly tests = new Map<string, Test[]>();

  constructor(private readonly suite: Suite) {
    const fileOfClass = new Map<string, string>();
    for (const [path, { methods }] of suite.files)
      for (const { key } of methods) fileOfClass.set(key.split("#")[0], path);
    for (const test of suite.tests.values()) {
      const owner = /^([^\s#/]+)#/.exec(test.name)?.[1];
      const place = owner
        ? (fileOfClass.get(owner) ?? owner.replace(/\$.*/, "").replaceAll(".", "/"))
        : test.name.split(" > ")[0];
      const tests = this.tests.get(place) ?? [];
      this.tests.set(place, tests);
      tests.push(test);
    }
  }

  /** The recorded tests of a file. */
  testsIn(path: string): Test[] {
    const steps = isOfJvm(path) ? path.replace(/\.\w+$/, "").split("/") : [];
    return [path, ...steps.map((_, i) => steps.slice(i).join("/"))].flatMap(
      (each) => this.tests.get(each) ?? [],
    );
  }

  isTestCode(path: string): boolean {
    const isInTestRoot = /(?:^|\/)src\/(?:test|\w+Test|testFixtures)\//.test(path);
    return isInTestRoot || isTestCode(`${path}#f`, { file: path }, this.suite.places);
  }

  /** The name by which a runner knows a file of tests, recorded or not: its path, or on the JVM its class. */
  nameOf(path: string, text: string): string | undefined {
    if (this.testsIn(path).length === 0 && !(this.isTestCode(path) && DECLARES_TESTS.test(text)))
      return undefined;
    if (!isOfJvm(path)) return path;
    const place = /^\s*package\s+([\w.]+)/m.exec(text)?.[1];
    return [place, posix.parse(path).name].filter(Boolean).join(".");
  }
}
