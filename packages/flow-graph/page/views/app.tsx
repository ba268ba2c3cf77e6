import { formatTime } from "flow-format/internal";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { counted, formatCount } from "../model/format.js";
import type { Recording, View } from "../model/recording.js";
import { Flame } from "./flame.js";
import { Header } from "./header.js";
import { Methods } from "./methods.js";
import { Panel } from "./panel.js";
import { Choice, focusOn, Status, useKeys } from "./parts.js";
import { Sidebar } from "./sidebar.js";
import { Tree } from "./tree.js";

/** A recording of no more calls than this opens with all of them. */
const FEW_CALLS = 100;

export function App({ recording }: { recording: Recording }) {
  const [{ scope, view }, setPlace] = useState(() => recording.opening());
  const [method, setMethod] = useState<number>();
  const [search, setSearch] = useState("");
  const [byTime, setByTime] = useState(recording.isTimed);
  const [generated, setGenerated] = useState(recording.whole.calls <= FEW_CALLS);
  const [trivial, setTrivial] = useState(recording.whole.calls <= FEW_CALLS || view === "flame");

  const found = useMemo(() => recording.search(search), [recording, search]);
  // Folding again takes time, so a search causes that only if it finds what could be hidden.
  const spared = [...(found ?? [])].filter((each) => recording.mayHide(each)).join();
  const hides = useMemo(
    () => recording.hider(!generated, !trivial, found),
    [recording, generated, trivial, spared],
  );
  const onScope = (next: number): void => setPlace({ scope: next, view });
  const onView = (next: View): void => setPlace({ scope, view: next });
  const closePanel = (): void => {
    setMethod(undefined);
    focusOn("view");
  };
  useKeys({
    "/": () => focusOn("search"),
    1: () => onView("tree"),
    2: () => onView("flame"),
    3: () => onView("methods"),
    g: () => setGenerated(!generated),
    t: () => setTrivial(!trivial),
    l: () => focusOn("scopes"),
    p: () => focusOn("panel"),
    v: () => focusOn("view"),
    Escape: () => (method === undefined ? setSearch("") : closePanel()),
  });
  // The keys work at once, and go on working when a view replaces the one that had them.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) focusOn("view");
  });

  const shown = recording.scope(scope);
  const [name, within] = recording.titleOf(scope);
  const facts = [
    shown.kind === "test" && shown.status,
    shown.duration !== undefined && formatTime(shown.duration),
    counted(shown.calls, "call"),
    within,
  ];
  const props = { recording, scope, hides, found, method, onMethod: setMethod, onScope };
  return (
    <>
      <Header recording={recording} search={search} onSearch={setSearch} />
      <Sidebar recording={recording} scope={scope} onScope={onScope} />
      <main style={{ "--figure": `${Math.max(72, 7.5 * formatCount(shown.calls).length + 12)}px` }}>
        <div class="heading">
          <h2 title={shown.name}>
            <Status scope={shown} />
            <span>{name}</span>
          </h2>
          <p>{facts.filter(Boolean).join(" · ")}</p>
        </div>
        <div class="toolbar">
          <Choice<View>
            label="View"
            class="tabs"
            options={[
              ["tree", "Call tree"],
              ["flame", "Flame graph"],
              ["methods", "Methods"],
            ]}
            value={view}
            onChange={onView}
          />
          {view === "flame" && recording.isTimed && (
            <Choice
              label="Width"
              options={[
                [true, "Time"],
                [false, "Calls"],
              ]}
              value={byTime}
              onChange={setByTime}
            />
          )}
          {recording.methods.some((each) => each.generated) && (
            <label title="Show the methods of mocks, proxies and transpilers (g)">
              <input
                type="checkbox"
                checked={generated}
                onChange={() => setGenerated(!generated)}
              />
              Generated code
            </label>
          )}
          {view !== "methods" && recording.methods.some((each) => each.trivial) && (
            <label title="Show getters, setters and constructors that call nothing else (t)">
              <input type="checkbox" checked={trivial} onChange={() => setTrivial(!trivial)} />
              Trivial calls
            </label>
          )}
        </div>
        {view === "tree" && <Tree {...props} />}
        {view === "flame" && <Flame {...props} wantsTime={byTime} />}
        {view === "methods" && <Methods {...props} generated={generated} />}
      </main>
      {method !== undefined && (
        <Panel
          recording={recording}
          method={method}
          onMethod={(next) => {
            setMethod(next);
            focusOn("panel");
          }}
          onClose={closePanel}
          onFind={(next) => {
            setSearch(recording.methods[method].label.join(""));
            setPlace({ scope: next ?? scope, view: "tree" });
          }}
        />
      )}
    </>
  );
}
