import diagnostics from "node:diagnostics_channel";
import { ifSetUpFails } from "../patch/wrap.js";

/** Node 20 forgets a channel that nothing refers to, with its listeners. */
const channels: diagnostics.Channel[] = [];

/** Listens to a diagnostics channel for as long as the thread runs. */
export function subscribe(name: string, listener: (message: unknown) => void): void {
  const channel = diagnostics.channel(name);
  channels.push(channel);
  channel.subscribe(listener);
  ifSetUpFails(() => channel.unsubscribe(listener));
}
