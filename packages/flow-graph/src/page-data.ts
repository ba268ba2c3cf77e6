/** What the HTML page is given. Methods are referred to by their index. */
export interface PageData {
  title: string;
  /** Whether totals are milliseconds, and not calls. */
  byTime: boolean;
  methods: PageMethod[];
  threads: PageThread[];
  /** Stacks that the page leaves out. Their calls stay in their callers' totals. */
  pruned: number;
  /** Whether there were more distinct stacks than flow-graph keeps in memory. */
  overflowed: boolean;
}

export interface PageMethod {
  label: string;
  key: string;
  calls: number;
  /** Its calls and those under it, each counted once even in a recursion. */
  total: number;
}

export interface PageThread {
  name: string;
  total: number;
  /** Depth from 1, method and total of each frame in turn, depth first. */
  frames: number[];
}
