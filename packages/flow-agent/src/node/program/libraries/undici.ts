import type { PendingCall } from "../named/named-calls.js";
import { createHiddenField } from "../patch/hidden-field.js";
import { defineLibrary } from "./library.js";
import { subscribe } from "./subscribe.js";

const { apply } = Reflect;
const { startsWith } = String.prototype;

interface Request {
  origin?: string | { origin: string } | undefined;
  method: string;
  path: string;
  upgrade?: string | null;
}

interface Message {
  request: Request;
  response: { statusCode: number };
  error: unknown;
}

/**
 * Node's `fetch`, and the package that it is made of. Their channel tells of a request as it is made,
 * unless it waits in a pool that has a limit. Only the package can make such a pool.
 */
export const undici = defineLibrary({
  name: "undici",
  extra: "io",
  files: [
    {
      path: /\/node_modules\/undici\/lib\/(?:dispatcher\/)?pool-base\.js$/,
      hooks: [
        {
          after: /\n +(?=this\[kQueue\]\.push\(\{ opts, handler \}\))/,
          handler: "queued",
          args: "opts,this[kUrl]",
          isOptional: true,
        },
        {
          after: /\n +(?=needDrain = !\w+\.dispatch\(item\.opts,)/,
          handler: "dequeued",
          args: "item.opts",
          isOptional: true,
        },
      ],
    },
  ],
  install(notify) {
    subscribe("undici:request:create", (message) => notify("created", message));
    subscribe("undici:request:headers", (message) => notify("answered", message));
    subscribe("undici:request:error", (message) => notify("failed", message));
  },
  handlers({ named }) {
    const calls = createHiddenField<PendingCall>();
    /** The options that a pool is making a request of. They have had their call. */
    let waited: Request | undefined;

    const begin = (request: Request, origin = request.origin): void => {
      const { method, path, upgrade } = request;
      const base = typeof origin === "string" ? origin : (origin?.origin ?? "http://");
      const url = method === "CONNECT" ? `http://${path}` : path[0] === "/" ? base + path : path;
      // No channel tells of the answer to these.
      if (upgrade || method === "CONNECT") named.instant(named.http(method, url));
      else calls.set(request, named.begin(named.http(method, url)));
    };
    return {
      queued(options: Request, url: Request["origin"]) {
        // One pool may pass them on to another.
        if (options !== waited) begin(options, options.origin ?? url);
        waited = undefined;
      },
      dequeued(options: Request) {
        waited = options;
      },
      created({ request }: Message) {
        // Options that are refused make no request. A query may have been added to their path.
        if (waited?.method === request.method && apply(startsWith, request.path, [waited.path]))
          calls.set(request, calls.get(waited));
        else begin(request);
        waited = undefined;
      },
      answered({ request, response }: Message) {
        if (response.statusCode >= 200) calls.get(request)?.answered();
      },
      failed: ({ request, error }: Message) => calls.get(request)?.failed(error),
    };
  },
});
