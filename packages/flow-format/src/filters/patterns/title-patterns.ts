import { Nearest } from "./nearest.js";
import { fitsGlob } from "./words.js";

interface Title {
  text: string;
  /** Whether it is all of some name, and so not a part of others. */
  isWhole: boolean;
  matched: boolean;
  nearest: Nearest;
}

/** Texts for `--thread`, `--test` or `--request`: each a whole name, or else a part of one or a glob. */
export class TitlePatterns {
  private readonly titles: Title[];

  constructor(
    private readonly what: string,
    texts: readonly string[] = [],
  ) {
    this.titles = texts.map((text) => ({
      text,
      isWhole: false,
      matched: false,
      nearest: new Nearest(text),
    }));
  }

  get isEmpty(): boolean {
    return this.titles.length === 0;
  }

  get anyMatched(): boolean {
    return this.titles.some(({ matched }) => matched);
  }

  /** Is told of the names that there are, before any is matched. */
  learn(names: string[]): void {
    for (const title of this.titles) title.isWhole ||= names.includes(title.text);
  }

  /** Whether a thing with these names is wanted. Only the first may be given in part. */
  matches(names: string[], shown: string): boolean {
    let wanted = this.isEmpty;
    for (const title of this.titles) {
      const { text, isWhole } = title;
      const fits = (name: string, index: number): boolean =>
        name === text ||
        (!isWhole && (fitsGlob(name, text) || (index === 0 && name.includes(text))));
      if (names.some(fits)) wanted = title.matched = true;
      else if (!title.matched)
        title.nearest.offer(shown, [...names, shown.split(/#| > /).at(-1) ?? ""]);
    }
    return wanted;
  }

  /** A message if there was not even a name to try. */
  absence(): string | undefined {
    const isAbsent = this.titles.some(({ matched, nearest }) => !matched && !nearest.names.length);
    return isAbsent ? `no ${this.what} was found` : undefined;
  }

  /** A message for each text that matched nothing, though there was something to match. */
  misses(): string[] {
    return this.titles
      .filter(({ matched, nearest }) => !matched && nearest.names.length > 0)
      .map(
        ({ text, nearest }) =>
          `no ${this.what} is called ${text}; try one of: ${nearest.names.join(", ")}`,
      );
  }
}
