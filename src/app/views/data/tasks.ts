import { queryProject } from '../../../project/query';
import type { TaskContext } from '../../worker/task';

export const query = (sparql: string, { project }: TaskContext) => queryProject(project, sparql);
