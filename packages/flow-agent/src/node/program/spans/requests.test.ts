import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "vitest";
import { trackRequests } from "./requests.js";

test("marking starts and stops on a connection that is in use", async () => {
  const log: string[] = [];
  let count = 0;
  const requests = trackRequests({
    begin: (name: string) => log.push(`begin ${name}`) && ++count,
    end: (number: number, status: string) => log.push(`end ${number} ${status}`),
    changed() {},
    guard: (action) => action(),
  });
  const server = createServer(async (request, response) => {
    if (request.url === "/start") requests.setOn(true);
    if (request.url === "/stop") requests.setOn(false);
    await once(request.resume(), "end");
    log.push(`${request.url} is ${requests.current()}`);
    response.end();
  }).on("connection", () => log.push("connection"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  for (const path of ["/start", "/a", "/stop", "/b", "/start", "/c"]) {
    const [response] = await once(get({ host: "127.0.0.1", port, path, agent }), "response");
    await once(response.resume(), "end");
  }
  requests.setOn(false);
  agent.destroy();
  server.close();
  expect(log).toEqual([
    "connection",
    "/start is 0",
    ...["begin GET /a", "/a is 1", "end 1 200"],
    ...["begin GET /stop", "/stop is 0"],
    "/b is 0",
    "/start is 0",
    ...["begin GET /c", "/c is 3", "end 3 200"],
  ]);
});
