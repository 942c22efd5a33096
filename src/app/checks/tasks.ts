import { railGraph } from '../../project/rail-graph';
import { checkJourneys } from '../../rail/check';
import type { TaskContext } from '../worker/task';

export const rules = (_: null, { project }: TaskContext) => checkJourneys(railGraph(project));

export const model = async (_: null, { project, signal }: TaskContext) =>
  (await import('../../project/check/check-model')).checkModel(project, signal);

export const data = async (_: null, { project, signal }: TaskContext) =>
  (await import('../../project/check/check-data')).checkData(project, signal);

export const inferred = async (module: string | undefined, { project, signal }: TaskContext) =>
  (await import('../../project/check/infer')).infer(project, module, signal);
