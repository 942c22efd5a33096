import { expose } from 'comlink';
import { blankProject } from '../../project/project';
import { applyDiff, openSnapshot, type Transfer } from '../../project/transfer';
import type { TaskContext } from './task';
import { type TaskModules, taskModules } from './task-modules';

interface Call {
  readonly id: number;
  readonly module: keyof TaskModules;
  readonly task: string;
  readonly input: unknown;
  /** What brings the replica up to date, if it is not. */
  readonly transfer: Transfer | undefined;
}

let replica = Promise.resolve(blankProject());
const running = new Map<number, AbortController>();

const api = {
  async run({ id, module, task, input, transfer }: Call, onProgress: TaskContext['onProgress']): Promise<unknown> {
    const controller = new AbortController();
    running.set(id, controller);
    if (transfer && 'snapshot' in transfer) replica = openSnapshot(transfer.snapshot);
    else if (transfer) replica = replica.then((project) => applyDiff(project, transfer.diff));
    try {
      const [project, tasks] = await Promise.all([replica, taskModules[module]()]);
      controller.signal.throwIfAborted();
      return await Reflect.get(tasks, task)(input, { project, signal: controller.signal, onProgress });
    } finally {
      running.delete(id);
    }
  },
  cancel(id: number): void {
    running.get(id)?.abort();
  },
};

export type WorkerApi = typeof api;
expose(api);
