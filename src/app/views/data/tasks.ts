import { queryProject } from '../../../project/query';
import type { Days } from '../../../rail/series/calendar';
import type { TaskContext } from '../../worker/task';

export const query = ({ sparql, days }: { sparql: string; days: Days | undefined }, { project }: TaskContext) =>
  queryProject(project, sparql, undefined, days);
