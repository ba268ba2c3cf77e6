import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { HAS_JVM, JAR, JDKS, jarOf, record } from "../support/jvm.js";
import { ALL, directory } from "../support/shell.js";
import { SUITES, slices } from "../support/suites.js";

const OPTIONS = "target=app.,requests=true,tests=true";
const MANY = Array.from({ length: 30 }, (_, i) => i);

const REQUESTS = {
  "POST /owners/new": "201: guard add",
  "GET /forward": "201: guard add",
  "GET /throws": "500: guard apologize",
  "GET /missing": "404: guard apologize",
  "GET /gone": "503: guard apologize",
  "GET /again": "201: add guard",
  "GET /later": "202: guard",
  "GET /late": "500: apologize guard",
  "GET /dropped": "500: guard apologize",
  "PUT /owners/7": "201: guard add",
  ...Object.fromEntries(MANY.map((i) => [`GET /many/${i}`, `200: guard${" add".repeat(i)}`])),
};

/** Which of a pool's threads takes a later dispatch is chance. */
const unordered = (requests) =>
  Object.fromEntries(Object.entries(requests).map(([name, is]) => [name, is.split(" ").sort()]));

const CASES = [
  { api: "jakarta", tomcat: "tomcat10", attach: false },
  ...(ALL ? [{ api: "javax", tomcat: "tomcat9", attach: true }] : []),
];

describe.runIf(HAS_JVM).each(JDKS.filter(({ version }) => version >= 11))(
  "on JDK $version",
  (jdk) => {
    test.each(CASES)(
      "$api requests in Tomcat, attached: $attach",
      async ({ api, tomcat, attach }) => {
        const out = join(directory(), "out");
        const { status, stdout, stderr } = await record(
          [`${api}web.Web`, ...(attach ? [JAR, `${OPTIONS},out=${out}`] : [])],
          attach ? null : OPTIONS,
          {
            jdk,
            out,
            flags: ["-XX:TieredStopAtLevel=1", "-Djdk.attach.allowAttachSelf"],
            libraries: [SUITES, ...[tomcat, `${tomcat}Annotations`, "junit6"].map(jarOf)],
          },
        );
        expect(status, stderr).toBe(0);
        expect(stderr).not.toContain("flow-agent:");
        expect(stdout).toContain("mocks were asked [getServletPath]");

        const { byName, unowned, events } = await slices(out, "request");
        expect(unordered(byName)).toEqual(unordered(REQUESTS));
        for (const [, path, answer] of stdout.matchAll(/^(\/[a-z/\d]+) (\d+)$/gm)) {
          expect(byName[`GET ${path}`]).toContain(`${answer}:`);
        }
        const runs = events
          .filter(({ requestRun }) => requestRun)
          .map(({ requestRun }) => requestRun.id);
        expect(new Set(runs).size).toBe(Object.keys(REQUESTS).length);
        expect(unowned).toEqual(["deliver"]);

        const tested = events.filter(({ e, test }) => e === "enter" && test);
        expect(tested.map(({ test, request }) => `${test} ${request}`)).toEqual(
          Array(2).fill(`${api}web.Web#callsTheServer PUT /owners/7`),
        );
        for (const name of readdirSync(out)) {
          expect(readFileSync(join(out, name), "latin1")).not.toContain("secret");
        }
      },
    );
  },
);
