import type { Context, Methods, Thread, Visitor } from "flow-format";
import { hasFailed } from "flow-format/internal";
import type { Processes } from "../processes.js";
import { Frame } from "./frame.js";
import { Grower, type Part } from "./grower.js";
import { Scopes } from "./scopes.js";
import { Store } from "./store.js";
import { NONE, type TreeData } from "./tree-data.js";

/** The second is for tests and requests that failed. */
const [MAX_PARTS, MAX_FAILED_PARTS] = [20_000, 25_000];

/** The room that only tests and requests that failed may take. */
const RESERVED = 50_000;

/** Each thread's, test's and request's calls in order, as far as there is room. */
export class Forest {
  readonly scopes = new Scopes();
  private readonly store = new Store();
  private readonly parts = new Map<string, Part>();

  constructor(
    private readonly methods: Methods,
    private readonly processes: Processes,
  ) {}

  visitorFor(thread: Thread): Visitor<never> {
    const { scopes } = this;
    const grower: Grower = new Grower(
      this.store,
      scopes,
      this.methods.numbersOf(thread.names),
      ({ test, request }: Context) =>
        this.partOf(
          grower,
          scopes.ofThread(thread),
          scopes.ofSpan("test", test),
          scopes.ofSpan("request", request),
        ),
    );
    return grower;
  }

  /** Ends the reading. */
  data(): TreeData {
    const { list } = this.scopes;
    for (const [kind, span] of this.processes.spans()) this.scopes.ofSpan(kind, span);
    this.scopes.listCounted();
    const parts = [...this.parts.values()].map(({ thread, test, request, top, calls, isCut }) => {
      for (const scope of [thread, test, request].filter((each) => each !== NONE)) {
        list[scope].calls += calls;
        if (isCut) list[scope].isCut = true;
      }
      return { thread, test, request, cell: top.close(), took: top.took(0) };
    });
    return { ...this.store.data(), parts, scopes: list };
  }

  /** A new part is linked from where it began: a request from its test, and a test from its thread. */
  private partOf(grower: Grower, thread: number, test: number, request: number): Part {
    const key = `${thread} ${test} ${request}`;
    const known = this.parts.get(key);
    if (known) return known;
    const owners = [test, request].flatMap((scope) => this.scopes.list[scope] ?? []);
    const above =
      owners.length > 0 && this.partOf(grower, thread, request === NONE ? NONE : test, NONE);
    const failed = owners.some(hasFailed);
    if (above && this.parts.size >= (failed ? MAX_FAILED_PARTS : MAX_PARTS)) {
      for (const owner of owners) owner.isCut = true;
      return above;
    }
    if (above) grower.innermostOf(above).link(this.parts.size);

    const spans = this.processes.countSpans();
    const expected = above ? Math.max(spans, this.parts.size) : Math.min(spans, 16);
    const reserve = failed ? 0 : RESERVED;
    const room = (this.store.left - reserve) * (failed ? 1 / 8 : Math.min(3 / 4, 4 / expected));
    const top = new Frame(this.store).open(NONE);
    const part = {
      thread,
      test,
      request,
      top,
      calls: 0,
      isCut: false,
      room,
      reserve,
      used: 0,
      reviewed: 0,
      reviews: 0,
    };
    this.parts.set(key, part);
    return part;
  }
}
