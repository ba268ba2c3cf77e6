import { routeOf } from "flow-format/internal";
import { finishKey, isSpace } from "./key-text.js";

/** Longer URLs are read only this far, which is enough for a key. */
const MAX_URL = 65_536;

/** The authority and the path. */
const PARTS = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)([^?#]*)/i;
const HOST = /^(\[[^\]]*\]|[^:]*)(?::\d*)?$/;

/**
 * The key of an outgoing request. The jar's HttpKey gives the same.
 *
 *     GET, https://ann:secret@example.com:8443/users/42;s=1?token=x
 *     http#GET example.com/users/{id}
 */
export function httpKey(method: string, url: string): string {
  const verb = /^[A-Za-z-]{1,20}$/.test(method) ? method : "?";
  const [, authority, path] = PARTS.exec(url.slice(0, MAX_URL)) ?? [];
  const isWhole = authority !== undefined && authority.length < MAX_URL / 2;
  const host = isWhole && HOST.exec(authority.slice(authority.lastIndexOf("@") + 1))?.[1];
  // A port that is no number may be the start of a password that has a "/".
  if (!host) return `http#${verb} ?`;
  const route = routeOf(path.replace(/;[^/]*/g, "")) || "/";
  const place = host.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) + route;
  const spelled = place.replace(/[^!-~]/g, (char) => (isSpace(char.charCodeAt(0)) ? "%20" : char));
  return finishKey(`http#${verb} ${spelled}`);
}
