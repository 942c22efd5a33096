import { writeAsItIs } from '../../project/export/export-project';
import { type Days, type GraphStore, loadRuns, publish } from '../../project/graph-store';
import { hasRuns } from '../../project/only-days';
import type { Days as DayRange } from '../../rail/series/calendar';
import type { TaskContext } from '../worker/task';

// The page's own policy forbids it to reach other origins, so only these two tasks can.

interface Sending {
  readonly store: GraphStore;
  readonly mode: 'replace' | 'add';
  /** Series give their dated runs for these days only. */
  readonly days?: DayRange | undefined;
}

export const send = ({ store, mode, days }: Sending, { project }: TaskContext) => publish(project, store, mode, days);

export async function load({ store, days }: { store: GraphStore; days: Days }, { project: { modules } }: TaskContext) {
  const project = await loadRuns(store, days, modules);
  return {
    hasRuns: hasRuns({ ...project, modules }),
    turtle: (await writeAsItIs(project, 'ttl', 'data')).content,
  };
}
