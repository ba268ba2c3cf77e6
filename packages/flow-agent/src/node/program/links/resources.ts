import { createHiddenField } from "../patch/hidden-field.js";
import { type Cause, type Links, NO_CAUSE } from "./links.js";

/**
 * The kinds of resource whose callbacks have no cause: they serve whoever comes, or whoever listens.
 * `Test` is that of node:test, whose tests do not stand under `describe`.
 */
const SHARED = new Set([
  "TCPSERVERWRAP",
  "PIPESERVERWRAP",
  "HTTPINCOMINGMESSAGE",
  "HTTP2SESSION",
  "UDPWRAP",
  "TTYWRAP",
  "JSSTREAM",
  "MESSAGEPORT",
  "SIGNALWRAP",
  "STATWATCHER",
  "Test",
]);
const isShared = SHARED.has.bind(SHARED);

interface Handle {
  bytesWritten?: unknown;
}

/** A socket, or all the pipes of a child process. */
interface Connection {
  handles: Handle[];
  /** How many spans had begun or ended when it was made. */
  spans: number;
  /** What had been written to it by its first callback. */
  written: number | undefined;
  isLost: boolean;
}

/** Follows causes through timers, ticks, Node's I/O and each AsyncResource. */
export class Resources {
  /** Counts the begins and ends of tests and requests. */
  spans = 0;
  private readonly causes = createHiddenField<Cause>();
  private readonly connections = createHiddenField<Connection>();
  /** That of the child process whose pipes are being made. */
  private child: Connection | undefined;

  constructor(private readonly links: Links) {}

  init(type: string, resource: object): void {
    const cause = isShared(type) ? NO_CAUSE : this.links.cause();
    this.causes.set(resource, cause);
    const child = type === "PIPEWRAP" ? this.child : undefined;
    // The first child also makes the signal handle that tells of its end.
    if (!child && type !== "SIGNALWRAP")
      this.child = type === "PROCESSWRAP" ? this.newConnection() : undefined;
    if (cause === NO_CAUSE || (type !== "TCPWRAP" && type !== "PIPEWRAP" && type !== "TLSWRAP"))
      return;
    const connection = child ?? this.newConnection();
    connection.handles[connection.handles.length] = resource;
    this.connections.set(resource, connection);
  }

  /** For a callback that is about to run. Undefined if the resource was not seen being made. */
  causeOf(resource: object): Cause | undefined {
    this.child = undefined;
    const connection = this.connections.get(resource);
    return connection && this.isReused(connection) ? NO_CAUSE : this.causes.get(resource);
  }

  /**
   * An answer may be to whoever has written, and Node does not tell who that was. So a connection is its
   * maker's only for the first exchange, and only if no test or request has begun or ended meanwhile.
   */
  private isReused(connection: Connection): boolean {
    if (connection.isLost) return true;
    const { handles } = connection;
    let written = 0;
    for (let i = 0; i < handles.length; i++) {
      const { bytesWritten } = handles[i];
      // An HTTP agent makes a new resource for a socket that it uses again.
      written += typeof bytesWritten === "number" ? bytesWritten : Number.NaN;
    }
    connection.written ??= written;
    const isFirst = written <= connection.written && connection.spans === this.spans;
    connection.isLost = written !== 0 && !isFirst;
    return connection.isLost;
  }

  private newConnection(): Connection {
    return { handles: [], spans: this.spans, written: undefined, isLost: false };
  }
}
