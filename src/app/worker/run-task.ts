import { proxy, type Remote, wrap } from 'comlink';
import type { Project } from '../../project/project';
import { smallDiff, type Transfer, takeSnapshot } from '../../project/transfer';
import { currentProject } from '../store/project';
import type { TaskContext } from './task';
import type { TaskModules } from './task-modules';
import type { WorkerApi } from './worker';

interface Thread {
  readonly worker: Worker;
  readonly remote: Remote<WorkerApi>;
  /** Fails each call that is under way. */
  readonly pending: Set<(reason: unknown) => void>;
  replica?: Project;
  /** Calls leave in order, since each one's diff builds on the last. */
  queue: Promise<unknown>;
}

/**
 * Checks and questions to the reasoner stop by themselves when asked. Jobs (reading, layout, queries) sit inside
 * libraries that cannot be interrupted, so they have a worker of their own, which is ended to cancel them.
 * So do shapes, which every edit cancels.
 */
type Lane = 'checks' | 'shapes' | 'jobs';
const threads = new Map<Lane, Thread>();
const GRACE_MS = 300;
let calls = 0;

function threadOf(lane: Lane): Thread {
  const known = threads.get(lane);
  if (known) return known;
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const thread: Thread = { worker, remote: wrap(worker), pending: new Set(), queue: Promise.resolve() };
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    end(lane, thread, new Error('The background worker stopped. Your project is unharmed: try again.'));
  });
  threads.set(lane, thread);
  return thread;
}

function end(lane: Lane, thread: Thread, reason: Error): void {
  if (threads.get(lane) === thread) threads.delete(lane);
  thread.worker.terminate();
  for (const fail of thread.pending) fail(reason);
}

async function catchUp(thread: Thread, project: Project): Promise<Transfer | undefined> {
  const before = thread.replica;
  thread.replica = project;
  if (before === project) return undefined;
  const diff = before && smallDiff(before, project);
  return diff ? { diff } : { snapshot: await takeSnapshot(project) };
}

type Task = (input: never, context: TaskContext) => unknown;
type TaskOf<M extends keyof TaskModules, T extends keyof TaskModules[M]> = Extract<TaskModules[M][T], Task>;

/** Runs a task in a worker, on the project as it is now. */
export function runTask<M extends keyof TaskModules, T extends keyof TaskModules[M] & string>(
  module: M,
  task: T,
  input: Parameters<TaskOf<M, T>>[0],
  { signal, onProgress, project = currentProject() }: Partial<TaskContext> = {},
): Promise<Awaited<ReturnType<TaskOf<M, T>>>> {
  const lane = module === 'checks' || module === 'questions' ? 'checks' : module === 'shapes' ? 'shapes' : 'jobs';
  const thread = threadOf(lane);
  const id = calls++;
  return new Promise((resolve, reject) => {
    const cancel = () => {
      reject(signal?.reason);
      thread.remote.cancel(id);
      if (lane === 'checks') return;
      setTimeout(() => thread.pending.has(reject) && end(lane, thread, new Error('It was cancelled.')), GRACE_MS);
    };
    signal?.throwIfAborted();
    signal?.addEventListener('abort', cancel);
    thread.pending.add(reject);
    const settled = () => {
      thread.pending.delete(reject);
      signal?.removeEventListener('abort', cancel);
    };
    thread.queue = thread.queue.then(async () => {
      if (signal?.aborted) return settled();
      const call = { id, module, task, input, transfer: await catchUp(thread, project) };
      const progress = proxy((text: string, fraction?: number) => onProgress?.(text, fraction));
      thread.remote
        .run(call, progress)
        .then(resolve as (output: unknown) => void, reject)
        .finally(settled);
    });
  });
}
