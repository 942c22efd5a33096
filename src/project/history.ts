import type { Project } from './project';

const MAX_STEPS = 500;

/** What the project was on the far side of an edit. Versions share all that the edit left alone. */
export interface Step {
  readonly label: string;
  readonly project: Project;
  /** Where in the app the edit was made. */
  readonly place?: string;
  /** Edits in a row with the same gesture are one step. */
  readonly gesture?: string | undefined;
}

export interface History {
  readonly project: Project;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const startHistory = (project: Project): History => ({ project, past: [], future: [] });

export function record(history: History, step: Step): History {
  if (step.project === history.project) return history;
  const continues =
    step.gesture !== undefined && history.future.length === 0 && history.past.at(-1)?.gesture === step.gesture;
  const past = continues ? history.past : [...history.past.slice(1 - MAX_STEPS), { ...step, project: history.project }];
  return { project: step.project, past, future: [] };
}

export function undo(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { ...step, project: history.project }];
  return { project: step.project, past: history.past.slice(0, -1), future };
}

export function redo({ project, past, future }: History): History {
  const mirrored = undo({ project, past: future, future: past });
  return { project: mirrored.project, past: mirrored.future, future: mirrored.past };
}
