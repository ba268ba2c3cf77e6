export function element<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export const formatCount: (count: number) => string = new Intl.NumberFormat("en-US").format;

export function formatTotal(total: number, byTime: boolean): string {
  return byTime ? `${formatCount(total)} ms` : `${formatCount(total)} calls`;
}
