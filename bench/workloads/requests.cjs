// Sends requests to a server in this process, one after another, and prints the microseconds for each.
const { once } = require("node:events");
const http = require("node:http");

const count = Number(process.argv[2]);

async function handle(request, response) {
  await once(request.resume(), "end");
  response.end("ok");
}

const server = http.createServer(handle).listen(0, "127.0.0.1", async () => {
  const agent = new http.Agent({ keepAlive: true });
  const target = { host: "127.0.0.1", port: server.address().port, path: "/owners/new", agent };
  const ask = (resolve) => http.get(target, (response) => response.resume().on("end", resolve));
  for (let i = 0; i < count / 4; i++) await new Promise(ask);
  const start = performance.now();
  for (let i = 0; i < count; i++) await new Promise(ask);
  console.log(((performance.now() - start) * 1000) / count);
  agent.destroy();
  server.close();
});
