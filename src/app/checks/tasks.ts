import { checkModel } from '../../project/check/check-project';
import { checkJourneys } from '../../rail/check';
import type { TaskContext } from '../worker/task';

export const rules = (_: null, { project }: TaskContext) => ({ findings: checkJourneys(project.data) });
export const model = (_: null, { project }: TaskContext) => ({ findings: checkModel(project) });
