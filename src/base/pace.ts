const SLICE_MS = 30;

/**
 * Long work awaits the result between its steps. Every few milliseconds that lets other events through,
 * and it throws once `signal` is aborted.
 */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > SLICE_MS) {
      await nextTask();
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}

/** A timer would do, but a tab in the background gets only one a second. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
