/** Orders text by UTF-16 code units, as Java and JavaScript both do. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
