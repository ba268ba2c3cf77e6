import { EventEmitter } from "node:events";
import type { ClientRequest } from "node:http";
import { createRequire } from "node:module";
import type { PendingCall } from "../named/named-calls.js";
import { createHiddenField } from "../patch/hidden-field.js";
import { ifSetUpFails } from "../patch/wrap.js";
import { defineLibrary } from "./library.js";
import { subscribe } from "./subscribe.js";

const { apply, defineProperty, deleteProperty, get } = Reflect;
const { on } = EventEmitter.prototype;
const { includes } = String.prototype;

/** A proxy is sent a whole URL. */
const WHOLE_URL = /^[a-z][a-z\d+.-]*:\/\//i;
const matchWholeUrl = WHOLE_URL.exec.bind(WHOLE_URL);

interface Message {
  request: ClientRequest;
  error?: unknown;
}

/**
 * The requests of node:http and node:https. A call begins in the request's constructor. The channel
 * `http.client.request.start` would be too late: by then it has waited for a socket.
 */
export const nodeHttp = defineLibrary({
  name: "node:http",
  extra: "io",
  files: [],
  install(notify) {
    const [major, minor] = process.versions.node.split(".").map(Number);
    if (major > 23 || (major === 22 && minor >= 12))
      subscribe("http.client.request.created", (message) => notify("created", message));
    else watchConstructor((request) => notify("created", { request }));
    subscribe("http.client.response.finish", (message) => notify("answered", message));
    subscribe("http.client.request.error", (message) => notify("failed", message));
  },
  handlers({ named }) {
    const calls = createHiddenField<PendingCall>();
    return {
      created({ request }: Message) {
        const call = named.begin(named.http(request.method, urlOf(request)));
        if (!call) return;
        calls.set(request, call);
        // No channel tells of an upgrade, or of a request that is aborted while it waits.
        const closed = (): void => (get(request, "res") ? call.answered() : call.failed(undefined));
        apply(on, request, ["close", closed]);
      },
      answered: ({ request }: Message) => calls.get(request)?.answered(),
      failed: ({ request, error }: Message) => calls.get(request)?.failed(error),
    };
  },
});

function urlOf({ method, protocol, host, path }: ClientRequest): string {
  if (method === "CONNECT") return `${protocol}//${path}`;
  if (matchWholeUrl(path)) return path;
  const isIpv6 = apply(includes, host, [":"]) && host[0] !== "[";
  return `${protocol}//${isIpv6 ? `[${host}]` : host}${path[0] === "/" ? "" : "/"}${path}`;
}

/** For releases that lack the channel. The constructor assigns this field once it has checked its options. */
function watchConstructor(created: (request: object) => void): void {
  const require = createRequire(process.execPath);
  const { prototype } = require("node:http").ClientRequest;
  const field: symbol = require("node:_http_outgoing").kUniqueHeaders;
  defineProperty(prototype, field, {
    configurable: true,
    set(this: object, value: unknown) {
      defineProperty(this, field, { value, writable: true, enumerable: true, configurable: true });
      created(this);
    },
  });
  ifSetUpFails(() => deleteProperty(prototype, field));
}
