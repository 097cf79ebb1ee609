import { messageOf } from "../../engine/input-error.js";
import type { Instance } from "../../engine/types.js";
import type { Outcome } from "../../engine/views.js";
import type { MarriageFormat } from "../../reports/report.js";
import { Bridge, isAbort } from "../../worker/bridge.js";
import type { Store } from "../store.js";
import { download } from "./download.js";

/** A large file takes seconds and much memory, so it has a worker of its own, which may fail alone. */
export function saveFile(
  store: Store,
  file: string,
  write: (bridge: Bridge) => Promise<string | Blob>,
): Promise<void> {
  return store.attempt(async () => {
    const bridge = new Bridge(store.environment.spawn);
    try {
      download(file, await write(bridge));
    } catch (error) {
      if (!isAbort(error)) store.notify(`${file} could not be saved. ${messageOf(error)}`);
    } finally {
      bridge.stop();
    }
  });
}

export function saveMarriage(
  store: Store,
  name: string,
  format: MarriageFormat,
  instance: Instance,
  outcome: Outcome,
  ownChoices?: number[],
): Promise<void> {
  return saveFile(store, `${name}.${format}`, (bridge) =>
    bridge.call(store.signal, "writeMarriage", instance, outcome, format, ownChoices),
  );
}
