/** The tests to run. */
export interface Choice {
  /** Every test, also those that the recording does not know. */
  isEverything?: boolean | undefined;
  /** Recorded tests, by name. */
  tests: string[];
  /** Test files that may hold tests which were not recorded, by their paths from the recording's root. */
  files: string[];
}

/** Ways to have a runner run the chosen tests, from the narrowest to the widest. */
export type Ways = Iterable<string[]>;
