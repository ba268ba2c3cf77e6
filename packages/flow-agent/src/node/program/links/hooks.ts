import hooks, { type AsyncHook } from "node:async_hooks";
import diagnostics from "node:diagnostics_channel";
import { createRequire } from "node:module";
import { types } from "node:util";
import type * as V8 from "node:v8";
import { hasWindows, type Shared, type ThreadBuffer } from "../../shared/memory.js";
import type { Settings } from "../../shared/settings.js";
import { ifSetUpFails } from "../patch/wrap.js";
import type { Probe } from "../probe/probe.js";
import type { MakeLinkedCall } from "../probe/realm.js";
import { LinkedCall } from "./linked-call.js";
import { EARLIER_CAUSE, Links, NO_CAUSE } from "./links.js";
import { Promises } from "./promises.js";
import { Resources } from "./resources.js";

const { createHook, executionAsyncResource } = hooks;
const { isPromise } = types;
const { getOwnPropertySymbols } = Object;

const REQUEST_CHANNELS = ["http.server.request.start", "http2.server.stream.start"];

export interface LinkHooks {
  links: Links;
  makeCall: MakeLinkedCall;
  /** A test or a request begins or ends, so what the running callback goes on to do has no cause. */
  leaveCause(): void;
  /** Takes on the settings of a window that has opened, or none when it has ended. */
  follow(settings: Settings | undefined): void;
}

/** Has one thread record links. While no window wants them, it has no hooks. */
export function hookLinks(shared: Shared, buffer: ThreadBuffer, probe: Probe): LinkHooks {
  const { promiseHooks } = createRequire(process.execPath)("node:v8") as typeof V8;
  const hookPromises = promiseHooks.createHook;
  const links = new Links(shared, buffer, probe.marks);
  const promises = new Promises(links, probe.inspection);
  const resources = new Resources(links);
  const channels = REQUEST_CHANNELS.map((name) => diagnostics.channel(name));
  let stopPromiseHooks: (() => void) | undefined;

  // An exception in a hook ends the process. These can throw only when the stack is nearly full.
  const promiseCallbacks: V8.HookCallbacks = {
    init(promise, parent) {
      try {
        promises.init(promise, parent);
      } catch {}
    },
    settled(promise) {
      try {
        promises.settled(promise);
      } catch {}
    },
    before(promise) {
      try {
        promises.before(promise);
      } catch {}
    },
    after: () => after(0),
  };
  const after = (id: number): void => {
    try {
      links.end(id);
      promises.catchUp();
    } catch {}
  };
  const resourceHook = createHook({
    init(_id, type, _trigger, resource) {
      try {
        if (type !== "PROMISE") resources.init(type, resource);
      } catch {}
    },
    before(id) {
      try {
        const resource = executionAsyncResource();
        const cause = resources.causeOf(resource);
        if (cause || !isPromise(resource)) links.begin(cause ?? promises.unseen, id);
      } catch {}
    },
    after,
  });

  const leaveCause = (): void => {
    resources.spans++;
    links.setCause(NO_CAUSE);
  };

  const follow = (settings: Settings | undefined): void => {
    if (links.isOn) {
      stopPromiseHooks?.();
      resourceHook.disable();
      for (let i = 0; i < channels.length; i++) channels[i].unsubscribe(leaveCause);
    }
    links.isOn = settings?.async ?? false;
    promises.reset();
    if (!settings || !links.isOn) return;
    promises.settings = settings;
    promises.unseen = shared.settings.paused ? EARLIER_CAUSE : NO_CAUSE;
    links.reset(promises.unseen);
    enableWithoutPromises(resourceHook, promiseHooks);
    stopPromiseHooks = hookPromises(promiseCallbacks) as () => void;
    for (let i = 0; i < channels.length; i++) channels[i].subscribe(leaveCause);
  };

  probe.marks.markLinks = () => {
    if (!links.isOn) return;
    promises.catchUp();
    links.markEntry();
  };
  if (!hasWindows(shared.settings)) follow(shared.settings);
  ifSetUpFails(() => follow(undefined));
  return {
    links,
    makeCall: (code, resumeCode, isJoined) =>
      new LinkedCall(
        probe,
        code,
        resumeCode,
        isJoined,
        isJoined ? promises.takeLatest() : undefined,
        links,
        promises,
      ),
    leaveCause,
    follow,
  };
}

/**
 * Any async hook has Node give each promise an ID, which is slow, and shows as a property. So Node is
 * kept from hooking promises for this one. It does hook them as soon as another is enabled.
 */
function enableWithoutPromises(hook: AsyncHook, promiseHooks: V8.PromiseHooks): void {
  const { createHook: real } = promiseHooks;
  const haveIds = getOwnPropertySymbols((async () => {})()).length > 0;
  if (!haveIds) promiseHooks.createHook = () => () => {};
  try {
    hook.enable();
  } finally {
    promiseHooks.createHook = real;
  }
}
