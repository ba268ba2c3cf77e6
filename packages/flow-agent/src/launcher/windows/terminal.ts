import { formatSize, isTerminal, type Messages, STDERR } from "flow-cli";
import type { WindowOptions } from "../options.js";

const STOPS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Lets the user follow a window and stop it. */
export function atTerminal(
  pid: number,
  duration: number | undefined,
  messages: Messages,
): Pick<WindowOptions, "signal" | "onProgress"> {
  const stopper = new AbortController();
  // A second signal ends this process at once, and the window then closes by itself.
  for (const name of STOPS) process.once(name, () => stopper.abort());
  const isVisible = isTerminal(STDERR) && process.env.TERM !== "dumb";
  const total = duration === undefined ? "" : ` of ${duration / 1000}`;
  let last: string | undefined;
  return {
    signal: stopper.signal,
    onProgress({ out, elapsed, bytes }) {
      // A script can wait for this line before it sends its load.
      if (last === undefined) messages.say(`recording process ${pid} in ${out}; Ctrl-C stops`);
      const text = `${Math.floor(elapsed / 1000)}${total} s, ${formatSize(bytes)}`;
      if (isVisible && text !== last) messages.showProgress(text);
      last = text;
    },
  };
}
