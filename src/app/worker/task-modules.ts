/** Each loads in the worker on first use. */
export const taskModules = {
  checks: () => import('../checks/tasks'),
  shapes: () => import('../checks/shape-tasks'),
  questions: () => import('../checks/question-tasks'),
  data: () => import('../views/data/tasks'),
  diagram: () => import('../diagram/tasks'),
  publish: () => import('../publish/tasks'),
  files: () => import('../files/tasks'),
  model: () => import('../views/model/tasks'),
};

export type TaskModules = { [Name in keyof typeof taskModules]: Awaited<ReturnType<(typeof taskModules)[Name]>> };
