import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findJdks } from "../../scripts/jdks.js";
import { directory } from "../support/shell.js";

const jdk = (home, version, suffix = "") => ({
  [`${home}/release`]: `JAVA_VERSION="${version}"`,
  [`${home}/bin/java${suffix}`]: "",
  [`${home}/bin/javac${suffix}`]: "",
});
const versions = (PATH) => findJdks({ PATH }).map(({ version }) => version);

test("JDKs are found as Windows has them", () => {
  const root = directory({ ...jdk("b", "21.0.1", ".exe"), ...jdk("a", "1.8.0", ".exe") });
  expect(versions(join(root, "b", "bin"))).toEqual([21, 8]);
});

test("JDKs are found behind a stub, as macOS has them", () => {
  const root = directory({
    ...jdk("vms/b.jdk/Contents/Home", "21"),
    ...jdk("vms/a.jdk/Contents/Home", "17"),
    "usr/bin/javac": `#!/bin/sh\necho "    java.home = \${0%/usr/*}/vms/b.jdk/Contents/Home" >&2`,
  });
  chmodSync(join(root, "usr/bin/javac"), 0o755);
  expect(versions(join(root, "usr", "bin"))).toEqual([21, 17]);
});
