import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BRIEF, JDKS, jarOf, javac, jdksFrom, record, SOURCES } from "../support/jvm.js";
import { ALL, directory, jsonLines, output } from "../support/shell.js";

const STATUS = { "/moved": 302, "/missing": 404, "/broken": 500 };

function answer(request, response) {
  const [path] = request.url.split("?");
  if (path === "/cut") request.socket.destroy();
  else response.writeHead(STATUS[path] ?? 200, { location: "/here" }).end();
}

/** Resolves to its host and port. */
async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

function compile(name, jars = []) {
  const built = directory();
  const sources = ["Loopback", name].map((each) => join(SOURCES, "http", `${each}.java`));
  const path = [built, ...jars.map(jarOf)].join(delimiter);
  javac(["--release", "11", "-proc:none", "-d", built, "-cp", path, ...sources]);
  return built;
}

/** Each request is "caller: key", and then "!" if it is marked as thrown. */
async function run(name, built, { jars = [], jdk, flags = [], servers = [] }) {
  const main = [`app.${name}`, await listen(createServer(answer)), ...servers];
  const settings = { jdk, flags: [...BRIEF, ...flags], libraries: [built, ...jars.map(jarOf)] };
  const { out, stdout, stderr } = await record(main, "target=app.,io=true,throws=true", settings);
  for (const file of readdirSync(out)) {
    expect(readFileSync(join(out, file), "latin1")).not.toContain("SECRET");
  }
  const requests = [];
  const stacks = {};
  for (const event of jsonLines(await output(`flow-cat -n --marks ${out}`))) {
    stacks[event.thread] ??= [];
    const stack = stacks[event.thread];
    if (event.e === "enter") stack.push(event.name);
    const left = event.e === "exit" ? stack.pop() : "";
    if (!left.startsWith("http#")) continue;
    const caller = /#(\w+)/.exec(stack.at(-1))[1];
    requests.push(`${caller}: ${left.slice(5).replace("127.0.0.1", "")}${event.threw ? "!" : ""}`);
  }
  const said = stderr.split("\n").filter((line) => line && !line.startsWith("SLF4J"));
  return { requests, printed: stdout.trim().split("\n").join(" "), said };
}

const COMMON = ["GET /users/{id}", "GET /moved", "GET /missing", "GET /cut!"];
const SENT = [...COMMON.map((key) => `send: ${key}`), "later: GET /later"];

/** A server for https, and the flags that make a JVM trust it. */
async function secureServer(jdk) {
  const store = join(directory(), "keys.p12");
  const keytool = "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass secret";
  execFileSync(join(jdk.home, "bin", "keytool"), [...keytool.split(" "), "-keystore", store], {
    stdio: "ignore",
  });
  const server = createSecureServer({ pfx: readFileSync(store), passphrase: "secret" }, answer);
  const trust = "-Djavax.net.ssl.trustStore";
  return {
    servers: [await listen(server)],
    flags: [`${trust}=${store}`, `${trust}Password=secret`],
  };
}

describe.each(jdksFrom(11))("on JDK $version", (jdk) => {
  test("the JDK's clients make one call of each request", async () => {
    const secure = ALL ? await secureServer(jdk) : {};
    expect(await run("JdkClients", compile("JdkClients"), { jdk, ...secure })).toEqual({
      requests: [
        ...COMMON.flatMap((key) => [`connection: ${key}`, `send: ${key}`]),
        "connection: POST /broken",
        "connection: GET /plain!",
        "later: GET /later",
        ...(ALL ? ["connection: GET /secure"] : []),
      ],
      printed: `200 200 200 200 404 404 failed failed 500 failed 200${ALL ? " 200" : ""}`,
      said: [],
    });
  });
});

describe.runIf(ALL && JDKS[0]?.version >= 11)("other clients", () => {
  test("OkHttp 3 and 5, also from an interceptor", async () => {
    const built = compile("OkClient", ["okhttp3", "okio", "kotlin"]);
    for (const release of ["okhttp3", "okhttp5"]) {
      expect(await run("OkClient", built, { jars: [release, "okio", "kotlin"] })).toEqual({
        requests: [...SENT, "send: GET /token", "send: GET /signed"],
        printed: "200 200 404 failed 200 200",
        said: [],
      });
    }
  });

  test("Apache HttpClient 5, whose first asynchronous client is not recognised", async () => {
    const first = ["httpClient50", "httpCore50", "httpCore50H2", "slf4j"];
    const latest = ["httpClient", "httpCore", "httpCoreH2", "slf4j"];
    const built = compile("ApacheClient", first);
    const requests = [...SENT, "relative: GET /relative", "send: GET /cut!"];
    const printed = "200 200 404 failed 200 200 failed";
    expect(await run("ApacheClient", built, { jars: latest })).toEqual({
      requests,
      printed,
      said: [],
    });
    expect(await run("ApacheClient", built, { jars: first })).toEqual({
      requests: requests.filter((each) => !each.startsWith("later")),
      printed,
      said: [expect.stringContaining("this version of Apache HttpAsyncClient is not recognised")],
    });
  });
});
