import flamegraph, { type Chart } from "d3-flame-graph";
import { select } from "d3-selection";
import type { PageMethod, PageThread } from "../src/page-data.js";
import { element, formatTotal } from "./elements.js";

interface Frame {
  name: string;
  value: number;
  method?: PageMethod;
  children: Frame[];
}

/** The flame graph and the line of details above it. */
export class Flame {
  private chart: Chart<Frame> | undefined;
  private root: Frame = { name: "", value: 0, children: [] };
  private matching: Set<PageMethod> | undefined;
  private summary = "";

  constructor(
    private readonly methods: PageMethod[],
    private readonly byTime: boolean,
  ) {}

  draw(name: string, threads: PageThread[]): void {
    const container = element("flame");
    this.root = this.merge(name, threads);
    this.chart = flamegraph<Frame>()
      .width(container.clientWidth)
      .inverted(true)
      .minFrameSize(2)
      .transitionDuration(0)
      .resetHeightOnZoom(true)
      .setLabelHandler(({ data }) => `${data.name}: ${this.share(data.value)}`)
      .setColorMapper(({ data, highlight }) => (highlight ? "#79c0ff" : colourOf(data)))
      .setDetailsHandler((label) => element("details").replaceChildren(label ?? this.summary))
      .setSearchMatch(({ data }) => this.matches(data))
      .setSearchHandler(() => {});
    container.replaceChildren();
    select(container).datum(this.root).call(this.chart);
    this.highlight(this.matching);
  }

  highlight(methods: Set<PageMethod> | undefined): void {
    if (methods || this.matching) {
      this.matching = methods;
      this.chart?.search("");
    }
    const matched = (frame: Frame): number =>
      this.matches(frame) ? frame.value : frame.children.reduce((sum, c) => sum + matched(c), 0);
    this.summary = methods
      ? `In and under the matching frames: ${this.share(matched(this.root))}`
      : formatTotal(this.root.value, this.byTime);
    element("details").textContent = this.summary;
  }

  resetZoom(): void {
    this.chart?.resetZoom();
  }

  private matches({ method }: Frame): boolean {
    return method !== undefined && this.matching?.has(method) === true;
  }

  private share(calls: number): string {
    return `${formatTotal(calls, this.byTime)}, ${((100 * calls) / (this.root.value || 1)).toFixed(2)}%`;
  }

  private merge(name: string, threads: PageThread[]): Frame {
    const root: Frame = { name, value: 0, children: [] };
    for (const { total, frames } of threads) {
      root.value += total;
      const path = [root];
      for (let i = 0; i < frames.length; i += 3) {
        const { children } = path[frames[i] - 1];
        const method = this.methods[frames[i + 1]];
        let frame = children.find((child) => child.method === method);
        if (!frame) {
          frame = { name: method.label, value: 0, method, children: [] };
          children.push(frame);
        }
        frame.value += frames[i + 2];
        path[frames[i]] = frame;
      }
    }
    return root;
  }
}

/** A warm colour that the methods of one class share. */
function colourOf({ method }: Frame): string {
  if (!method) return "#c9c9c9";
  let hash = 0;
  for (const char of method.key.split("#")[0]) hash = (hash * 31 + char.charCodeAt(0)) % 9973;
  return `hsl(${8 + (hash % 44)} 85% ${62 + (hash % 13)}%)`;
}
