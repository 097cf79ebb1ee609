import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { Bridge } from "../../web/worker/bridge.js";

/** The built package's worker, which answers as the page's does. Stop it when done. */
export function builtWorker() {
  const bridge = new Bridge((onDeath) => {
    const worker = new Worker("./dist/lib/service-thread.js").on("error", onDeath);
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  });
  const { signal } = new AbortController();
  return {
    bridge,
    call: (method, ...args) => bridge.call(signal, method, ...args),
    stop: () => bridge.stop(),
  };
}
