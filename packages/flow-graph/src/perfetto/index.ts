import { type Batch, walkAll } from "flow-format";
import { printable, SPAN_KINDS, SPAN_TABLE, simpleName } from "flow-format/internal";
import type { Drawing } from "../drawing.js";
import { type Bar, MAX_BARS } from "./bars.js";
import { EventTimer } from "./event-timer.js";
import { Packets } from "./packets.js";
import { type Ending, MAX_DEPTH, Timeline } from "./timeline.js";
import { Tracks } from "./tracks.js";

/** A browser holds about 8 million calls, and is slow to open that many. */
export const TIMELINE_CALLS = 2_000_000;
const MOST_CALLS = 8_000_000;

const CHUNK_SIZE = 1 << 16;

/** A timeline in Perfetto's protobuf. Each chunk is valid until the next is asked for. */
export async function* perfetto(
  batches: AsyncIterable<Batch>,
  options: Drawing,
): AsyncGenerator<Uint8Array> {
  const { top = TIMELINE_CALLS, filter: { since, until } = {}, processes } = options;
  const timeline = new Timeline(options.lines, Math.min(top, MOST_CALLS), since, until);
  await walkAll(
    batches,
    (thread) => new EventTimer(timeline.follow(thread), processes.interval, since, until),
  );
  timeline.calls.trim();
  timeline.arrows.keep(timeline.calls);
  const isTimed = timeline.counts.timed > 0;
  if (isTimed) for (const [kind, span] of processes.spans()) timeline.bars.add(kind, span);
  const bars = timeline.bars.all();

  const notes = caveats(timeline);
  for (const note of notes) options.warn?.(note);
  if (isTimed) notes.unshift("calls between two ticks of the clock are spaced by estimate");
  const packets = new Packets();
  for (const _ of write(packets, timeline, bars, notes, options)) {
    if (packets.length >= CHUNK_SIZE) yield packets.take();
  }
  yield packets.take();
}

function caveats({ counts, calls, bars, arrows }: Timeline): string[] {
  const { timed, untimed, tooDeep } = counts;
  const narrow = timed > 0 ? "--since and --until, " : "";
  const flags = SPAN_KINDS.map((kind) => `--${kind}`).join(", ");
  const spans = SPAN_KINDS.map((kind) => SPAN_TABLE[kind].extra).join(" and ");
  return [
    untimed > 0 &&
      `${timed > 0 ? "some threads have" : "there is"} no time, so calls are laid out by order and their lengths are not durations; flow-agent --time records it`,
    calls.size < counts.calls &&
      `kept the ${calls.size} longest of ${counts.calls} calls; narrow with ${narrow}${flags} or --focus to see the others`,
    tooDeep > 0 &&
      `left out ${tooDeep} calls below level ${MAX_DEPTH}, which Perfetto cannot show; --focus or --hide brings them up`,
    bars.isTrimmed && `kept the ${MAX_BARS} longest ${spans}`,
    arrows.backwards > 0 &&
      `left out ${arrows.backwards} of the arrows, whose tasks are laid out before their causes on other threads`,
  ].filter((note) => note !== false);
}

/** Yields after each thing that it writes. */
function* write(
  packets: Packets,
  { methods, endings, names, threads, calls, arrows }: Timeline,
  bars: Bar[],
  notes: string[],
  { names: inputs, labels }: Drawing,
): Generator<void> {
  const tracks = new Tracks(packets, threads, inputs.join(", "));
  // The viewer lists threads as they are described.
  const used = new Set<number>();
  for (const { track } of calls) used.add(track);
  for (const track of [...used].sort((a, b) => a - b)) yield void tracks.ofThread(track);

  let [first, last] = [Infinity, 0];
  const cover = ({ start, end }: { start: number; end: number }): void => {
    [first, last] = [Math.min(first, start), Math.max(last, end)];
  };

  labels.expect(methods.map(({ key }) => key));
  const hasPlace: boolean[] = [];
  for (let name = 0; name < names.size; name++) {
    const { key, source: { file, line } = {} } = methods[names.first[name]];
    const text = labels.of(key) + describe(endings[names.second[name]]);
    hasPlace.push(file !== undefined);
    yield packets.define(name + 1, printable(text), file && printable(file), line);
  }

  // Where many spans share a name, an arrow tells which one a call belongs to.
  const flowOf = (bar?: Bar): number | undefined =>
    bar && SPAN_TABLE[bar.kind].sharesNames ? bar.number : undefined;
  const byNumber = new Map(bars.map((bar) => [bar.number, bar]));
  for (const bar of bars) {
    const { name, status = "unfinished" } = bar.span;
    const text = printable(`${name} (${status})`);
    cover(bar);
    yield packets.slice({ ...bar, track: tracks.ofBar(bar), name: text, flow: flowOf(bar) });
  }
  for (const call of calls) {
    const bar = byNumber.get(call.span);
    cover(call);
    yield packets.slice({
      track: tracks.ofThread(call.track),
      start: call.start,
      end: call.end,
      name: call.name + 1,
      hasPlace: hasPlace[call.name],
      notes: bar && { [bar.kind]: printable(bar.span.name) },
      flow: flowOf(bar),
      arrows: call.linkEnd > 0 ? arrows.flowsAt(call.linkEnd) : undefined,
    });
  }
  for (const name of notes) {
    packets.slice({ track: packets.track("About this timeline"), start: first, end: last, name });
  }
}

function describe(ending: Ending): string {
  if (ending === undefined) return "";
  if (ending === false) return " (never returned)";
  return ending === true ? " (threw)" : ` (threw ${simpleName(ending)})`;
}
