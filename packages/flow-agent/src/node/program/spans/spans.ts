import { SPAN_KINDS, SPAN_TABLE, type SpanKind } from "flow-format/internal";
import type { Engine } from "../../shared/engine.js";
import { type Shared, State, type ThreadBuffer } from "../../shared/memory.js";
import type { Settings } from "../../shared/settings.js";
import { ifSetUpFails } from "../patch/wrap.js";
import type { Probe } from "../probe/probe.js";
import { trackRequests } from "./requests.js";
import { trackTests } from "./tests.js";
import type { SpanTracker, TrackerHost } from "./tracker.js";

/** What follows each kind of span. */
const TRACKERS = {
  test: trackTests,
  request: trackRequests,
} satisfies Record<SpanKind, (host: TrackerHost) => SpanTracker>;

export type Trackers = { [Kind in SpanKind]: ReturnType<(typeof TRACKERS)[Kind]> };

export interface Spans {
  trackers: Trackers;
  /** Runs a hook's work. After an error in one, no span is marked. */
  guard(action: () => void): void;
  /** Takes on the settings of a window that has opened, or none when it has ended. */
  follow(settings: Settings | undefined): void;
}

/**
 * Marks a thread's spans. A span's begin or end, or an async hop, only turns the fast path off. The
 * next entry then asks which spans it belongs to, so a change with no call after it leaves no mark.
 */
export function hookSpans(
  shared: Shared,
  buffer: ThreadBuffer,
  probe: Probe,
  engine: () => Engine,
  say: (message: string) => void,
  leaveCause = (): void => {},
): Spans {
  const { marks } = probe;
  const extras = SPAN_KINDS.map((kind) => SPAN_TABLE[kind].extra);
  const plural = extras.join(" and ");
  let isBroken = false;

  const changed = (): void => {
    buffer.state[State.limit] = 0;
  };
  const guard = (action: () => void): void => {
    try {
      if (!isBroken) action();
    } catch (error) {
      isBroken = true;
      changed();
      say(`${plural} are not marked from here on: ${(error as Error)?.message}`);
    }
  };
  const list: SpanTracker[] = SPAN_KINDS.map((kind, index) =>
    TRACKERS[kind]({
      ...{ buffer, probe, changed, guard, leaveCause },
      isWanted: shared.settings[extras[index]],
      begin: (name) => marks.begin(kind, name),
      end: (number, status) => marks.end(number, status),
      leaveInner() {
        for (let i = index + 1; i < list.length; i++) list[i].leave?.();
      },
      moduleName: (path) => probe.quietly(() => engine().moduleName(path)),
    }),
  );
  const follow = (settings: Settings | undefined): void => {
    for (let i = 0; i < list.length; i++) list[i].setOn?.(settings?.[extras[i]] ?? false);
  };

  marks.currentSpan = (index) => (isBroken ? 0 : list[index].current());
  follow(shared.settings);
  ifSetUpFails(() => follow(undefined));
  const trackers = Object.fromEntries(SPAN_KINDS.map((kind, i) => [kind, list[i]])) as Trackers;
  return { trackers, guard, follow };
}
