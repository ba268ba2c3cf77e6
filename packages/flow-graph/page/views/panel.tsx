import { SPAN_KINDS, SPAN_TABLE } from "flow-format/internal";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { throwsOf } from "../model/figures.js";
import { describeEnding, formatCount } from "../model/format.js";
import { ALL, type Recording } from "../model/recording.js";
import { Copy, MethodName, Status } from "./parts.js";

const [FIRST_ROWS, MORE_ROWS] = [6, 100];

interface Props {
  recording: Recording;
  method: number;
  onMethod(method: number): void;
  /** Shows the method's calls in the tree of a scope, or of the present one. */
  onFind(scope?: number): void;
  onClose(): void;
}

/** One method, over the whole recording. */
export function Panel({ recording, method, onMethod, onFind, onClose }: Props) {
  const { data, methods, scopes, isTimed } = recording;
  const { key, place, calls, under, self, wait = 0, total, reach } = methods[method];
  const throws = useMemo(() => throwsOf(recording), [recording]);

  /** `side` is 0 for callers, and 1 for callees. */
  const neighbours = (side: number): ComponentChildren[] => {
    const rows: ComponentChildren[] = [];
    for (let at = 0; at < data.edges.length; at += 4) {
      if (data.edges[at + 1 - side] !== method) continue;
      const [other, count, time] = [data.edges[at + side], data.edges[at + 2], data.edges[at + 3]];
      rows.push(
        <button type="button" onClick={() => onMethod(other)}>
          <MethodName method={methods[other]} />
          {time > 0 && <small>{recording.formatTime(time)}</small>}
          <small>×{formatCount(count)}</small>
        </button>,
      );
    }
    return rows;
  };
  const owners = (kind: string): ComponentChildren[] =>
    methods[method].scopes
      .filter((scope) => scopes[scope].kind === kind)
      .map((scope) => (
        <button key={scope} type="button" title={scopes[scope].name} onClick={() => onFind(scope)}>
          <Status scope={scopes[scope]} />
          <span class="method">
            <span>{recording.titleOf(scope)[0]}</span>
            <span class="after"> {recording.titleOf(scope)[1]}</span>
          </span>
        </button>
      ));
  const figures = [
    ["Calls", formatCount(calls)],
    ...(isTimed
      ? [
          ["Self", recording.formatTime(self)],
          ...(recording.hasWaits ? [["Wait", recording.formatTime(wait)]] : []),
          ["Total", recording.formatTime(total)],
        ]
      : [["With callees", formatCount(under)]]),
  ];
  const lacksEdges = data.lacksEdges || data.overflowed;
  return (
    <aside id="panel" aria-label="Method" tabIndex={-1}>
      <div class="heading">
        <h2 title={key}>
          <MethodName method={methods[method]} />
        </h2>
        <button type="button" class="icon" aria-label="Close" title="Close (Esc)" onClick={onClose}>
          ✕
        </button>
      </div>
      {place && <Copy text={place} breaks />}
      <dl title="In the whole recording">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p>
        In the whole recording.{" "}
        <button type="button" class="link" onClick={() => onFind()}>
          Find in the tree
        </button>
      </p>
      <div key={method}>
        {[...(throws.get(method) ?? [])].map(([ending, count]) => (
          <p key={ending} class="threw">
            <span class="ending thrown">{describeEnding(ending)}</span> ×{formatCount(count)}
            {recording.whole.isCut && " or more"}
          </p>
        ))}
        <Section title="Callers" rows={neighbours(0)} none="Only code that is not recorded." />
        <Section title="Callees" rows={neighbours(1)} none="No recorded method." />
        {SPAN_KINDS.map((kind, i) => {
          const rows = owners(kind);
          const isPartial = rows.length < reach[i] || data.incomplete.includes(kind);
          return (
            recording.listed[kind].length > 0 && (
              <Section
                key={kind}
                title={SPAN_TABLE[kind].title}
                rows={rows}
                count={reach[i]}
                none={reach[i] ? "" : "None reaches it."}
              >
                {isPartial && (
                  <p>
                    Not all are listed. For all:{" "}
                    <Copy text={recording.command("flow-count", ALL, { by: [kind], to: [key] })} />
                  </p>
                )}
              </Section>
            )
          );
        })}
      </div>
      {lacksEdges && (
        <p>
          Some rare callers and callees are left out. For all:{" "}
          <Copy text={recording.command("flow-count", ALL, { by: ["edge"] })} />
        </p>
      )}
    </aside>
  );
}

interface SectionProps {
  title: string;
  rows: ComponentChildren[];
  count?: number;
  none: string;
  children?: ComponentChildren;
}

function Section({ title, rows, count = rows.length, none, children }: SectionProps) {
  const [shown, setShown] = useState(rows.length === FIRST_ROWS + 1 ? rows.length : FIRST_ROWS);
  return (
    <section aria-label={title}>
      <h3>
        {title} <small>{count > 0 && formatCount(count)}</small>
      </h3>
      {rows.length === 0 && <p>{none}</p>}
      {rows.slice(0, shown)}
      {rows.length > shown ? (
        <button type="button" class="link" onClick={() => setShown(shown + MORE_ROWS)}>
          {formatCount(rows.length - shown)} more
        </button>
      ) : (
        children
      )}
    </section>
  );
}
