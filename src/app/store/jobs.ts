import { create } from 'zustand';
import { notifyFailure } from './notices';

export interface Job {
  readonly text: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number | undefined;
  readonly controller: AbortController;
}

export interface JobControls {
  readonly signal: AbortSignal;
  readonly onProgress: (text: string, fraction?: number) => void;
}

export const useJobs = create<{ jobs: readonly Job[] }>(() => ({ jobs: [] }));

/** Shows progress and a Cancel button while `work` runs. Gives undefined if it was cancelled, or failed, which is shown. */
export async function withProgress<T>(
  text: string,
  work: (controls: JobControls) => Promise<T>,
): Promise<T | undefined> {
  const controller = new AbortController();
  const update = (change: (jobs: readonly Job[]) => Job[]) => useJobs.setState(({ jobs }) => ({ jobs: change(jobs) }));
  const onProgress: JobControls['onProgress'] = (text, fraction) =>
    update((jobs) => jobs.map((job) => (job.controller === controller ? { text, fraction, controller } : job)));
  update((jobs) => [...jobs, { text, controller }]);
  const finish = () => update((jobs) => jobs.filter((job) => job.controller !== controller));
  controller.signal.addEventListener('abort', finish);
  try {
    const result = await work({ signal: controller.signal, onProgress });
    return controller.signal.aborted ? undefined : result;
  } catch (failure) {
    if (!controller.signal.aborted) notifyFailure(failure);
    return undefined;
  } finally {
    finish();
  }
}
