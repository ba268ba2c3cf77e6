/** The part of the library that the page uses. It ships no types. */
declare module "d3-flame-graph" {
  export interface Node<T> {
    data: T;
    highlight?: boolean;
  }

  export interface Chart<T> {
    (selection: unknown): void;
    width(pixels: number): this;
    inverted(on: boolean): this;
    minFrameSize(pixels: number): this;
    transitionDuration(milliseconds: number): this;
    resetHeightOnZoom(on: boolean): this;
    setLabelHandler(label: (node: Node<T>) => string): this;
    setColorMapper(colour: (node: Node<T>) => string): this;
    setDetailsHandler(show: (label: string | null) => void): this;
    setSearchMatch(matches: (node: Node<T>, term: string) => boolean): this;
    setSearchHandler(show: (found: Node<T>[]) => void): this;
    search(term: string): void;
    resetZoom(): void;
  }

  export default function flamegraph<T>(): Chart<T>;
}
