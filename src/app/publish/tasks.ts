import { exportProject } from '../../project/export/export-project';
import { type Days, type GraphStore, loadRuns, publish } from '../../project/graph-store';
import { railGraph } from '../../project/rail-graph';
import { allRuns } from '../../rail/journey/run';
import type { TaskContext } from '../worker/task';

// The page's own policy forbids it to reach other origins, so only these two tasks can.

export const send = ({ store, mode }: { store: GraphStore; mode: 'replace' | 'add' }, { project }: TaskContext) =>
  publish(project, store, mode);

export async function load({ store, days }: { store: GraphStore; days: Days }, { project: { modules } }: TaskContext) {
  const project = await loadRuns(store, days, modules);
  return {
    runs: allRuns(railGraph({ ...project, modules })).length,
    turtle: (await exportProject(project, 'ttl', 'data')).content,
  };
}
