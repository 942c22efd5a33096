import type { ELK } from 'elkjs/lib/elk-api';

async function load(): Promise<ELK> {
  // Where there is `self` and no `document`, ELK takes the thread over as a worker of its own instead of running in it.
  const inWorker = 'self' in globalThis && !('document' in globalThis);
  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  if (inWorker) Reflect.set(globalThis, 'document', {});
  try {
    return new Elk();
  } finally {
    if (inWorker) Reflect.deleteProperty(globalThis, 'document');
  }
}

let loading: Promise<ELK> | undefined;

/** It is large, so it loads on first use. */
export function layoutEngine(): Promise<ELK> {
  loading ??= load();
  return loading;
}
