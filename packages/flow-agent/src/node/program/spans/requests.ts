import diagnostics from "node:diagnostics_channel";
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { IncomingHttpHeaders, ServerHttp2Stream } from "node:http2";
import type { Socket } from "node:net";
import { createHiddenField } from "../patch/hidden-field.js";
import { createAsyncContext } from "./async-context.js";
import type { SpanMarker, SpanTracker } from "./tracker.js";

const { channel } = diagnostics;
const { apply, defineProperty, get, getPrototypeOf } = Reflect;
const { hasOwn } = Object;

/** A proxy is sent a whole URL, which may hold a password. */
const PATH = /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)/i;
const matchPath = PATH.exec.bind(PATH);

/** A path's parameters, such as `;jsessionid=`, may be secrets too. */
const PARAMETERS = /;[^/]*/g;
const replaceParameters = PARAMETERS[Symbol.replace].bind(PARAMETERS) as (
  text: string,
  by: string,
) => string;

const STATUS_LINE = /^HTTP\/\S+ (\d+)/;
const matchStatusLine = STATUS_LINE.exec.bind(STATUS_LINE);

interface Marking extends Required<Pick<SpanTracker, "current" | "leave" | "context">> {
  /** Takes the hooks away. A request that is open gets no end. */
  stop(): void;
}

interface Http1 {
  request: IncomingMessage;
  response: ServerResponse;
  socket: Socket;
}

interface Http2 {
  stream: ServerHttp2Stream;
  headers: IncomingHttpHeaders;
}

/**
 * Read from the head's text, since `statusCode` can be assigned after that has gone. `headersSent`
 * would be true from writeHead() on, when nothing has been sent yet.
 */
function statusSent(response: ServerResponse): string | undefined {
  if (get(response, "_headerSent") === false) return undefined;
  return matchStatusLine(get(response, "_header") ?? "")?.[1];
}

/** Follows the requests that Node's HTTP servers receive. While it is off, it has no hooks. */
export function trackRequests(marker: SpanMarker): Required<SpanTracker> {
  let marking: Marking | undefined;
  return {
    current: () => marking?.current() ?? 0,
    leave: () => marking?.leave(),
    context: () => marking?.context(),
    setOn(isOn) {
      if (isOn === (marking !== undefined)) return;
      marking?.stop();
      marking = isOn ? startMarking(marker) : undefined;
    },
  };
}

/** Marks the requests that arrive from now on, also at servers and connections that exist already. */
function startMarking(marker: SpanMarker): Marking {
  const { guard } = marker;
  const context = createAsyncContext<number>(marker.changed);
  /** For a connection: the ends of the responses that wait behind another, by request. */
  const waiting = createHiddenField<Record<number, () => void>>();
  let isOn = true;

  /**
   * Events come from the connection, whose context is not the request's. This has the emitter's
   * listeners run in that of request `number`, if there is one, and then tells `emitted`.
   */
  const hookEmit = (
    emitter: EventEmitter,
    number: number,
    emitted?: (event: unknown) => void,
  ): void => {
    const own = hasOwn(emitter, "emit") ? emitter.emit : undefined;
    function emit(this: object, ...args: unknown[]): unknown {
      // Looked up each time, since express and node:domain replace it.
      const original = own ?? get(getPrototypeOf(emitter) as object, "emit");
      if (!isOn) return apply(original, this, args);
      const outer = context.swap(number || context.current());
      try {
        return apply(original, this, args);
      } finally {
        context.swap(outer);
        if (emitted && isOn) emitted(args[0]);
      }
    }
    defineProperty(emitter, "emit", { value: emit, writable: true, configurable: true });
  };

  /** Node calls the handler later in the same callback. Returns the number, and what ends it once. */
  const begin = (method: unknown, url: string, status: () => unknown): [number, () => void] => {
    const path = replaceParameters(matchPath(url)?.[1] ?? "", "");
    const number = marker.begin(`${method} ${path || "/"}`);
    context.enter(number);
    let isOver = false;
    const end = (): void => {
      if (!isOver) guard(() => marker.end(number, `${status() || "aborted"}`));
      isOver = true;
    };
    return [number, end];
  };

  /** A pipelined response hears nothing of it if its connection closes before its turn. */
  const endsOn = (socket: Socket): Record<number, () => void> => {
    const known = waiting.get(socket);
    if (known) return known;
    const ends = { __proto__: null } as Record<number, () => void>;
    waiting.set(socket, ends);
    hookEmit(socket, 0, (event) => {
      if (event === "close") for (const number in ends) ends[number]();
    });
    return ends;
  };

  const http1 = ({ request, response, socket }: Http1): void => {
    const { 0: number, 1: end } = begin(request.method, request.url ?? "", () =>
      statusSent(response),
    );
    const ends = get(socket, "_httpMessage") ? endsOn(socket) : undefined;
    if (ends) ends[number] = end;
    hookEmit(request, number);
    hookEmit(response, number, (event) => {
      if (event !== "finish" && event !== "close") return;
      if (ends) delete ends[number];
      end();
    });
  };

  const http2 = ({ stream, headers }: Http2): void => {
    // The even ones are those that the server pushes.
    if ((stream.id ?? 0) % 2 === 0) return;
    const { 0: number, 1: end } = begin(
      headers[":method"],
      headers[":path"] ?? "",
      () => stream.sentHeaders?.[":status"],
    );
    hookEmit(stream, number, (event) => event === "close" && end());
  };

  const http1Starts = channel("http.server.request.start");
  const http2Starts = channel("http2.server.stream.start");
  const onHttp1 = (message: unknown): void => guard(() => http1(message as Http1));
  const onHttp2 = (message: unknown): void => guard(() => http2(message as Http2));
  http1Starts.subscribe(onHttp1);
  http2Starts.subscribe(onHttp2);
  context.start();

  return {
    current: () => (isOn && context.current()) || 0,
    leave: () => context.enter(undefined),
    context: () => context,
    stop() {
      isOn = false;
      http1Starts.unsubscribe(onHttp1);
      http2Starts.unsubscribe(onHttp2);
      context.stop();
      marker.changed();
    },
  };
}
