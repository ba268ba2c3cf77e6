/** Which modules and functions are recorded. */
export interface Prefixes {
  /** In the order that the user gave them. */
  target: string[];
  exclude: string[];
}
