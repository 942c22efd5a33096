import { checkShapes } from '../../project/check/check-shapes';
import type { TaskContext } from '../worker/task';

export const shapes = (_: null, { project }: TaskContext) => checkShapes(project);
