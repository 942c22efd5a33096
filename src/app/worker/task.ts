import type { Project } from '../../project/project';

/** A task is `(input, context) => output`, exported by a module in `task-modules.ts`. Both ends must be plain data. */
export interface TaskContext {
  /** The worker's replica of the project, as it was when the task was asked for. */
  readonly project: Project;
  readonly signal: AbortSignal;
  readonly onProgress: (text: string, fraction?: number) => void;
}
