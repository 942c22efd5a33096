import { openSnapshot, rememberSnapshot } from '../../project/transfer';
import { startProject } from '../storage/projects';
import { identity } from '../store/identity';
import { withProgress } from '../store/jobs';
import { currentProject } from '../store/project';
import { runTask } from '../worker/run-task';

export interface Example {
  readonly name: string;
  readonly file: string;
  readonly load: () => Promise<{ default: string }>;
}

export const RAILWAY_MODEL: Example = {
  name: 'Railway model',
  file: 'railway.graphol',
  load: () => import('../../../ontology/railway.graphol?raw'),
};

export const FREIGHT_RUNS: Example = {
  name: 'Freight from Vienna to Sofia',
  file: 'freight.ttl',
  load: () => import('../../../ontology/examples/freight.ttl?raw'),
};

export const OTHER_RUNS: readonly Example[] = [
  {
    name: 'A day of passenger trains',
    file: 'passenger.ttl',
    load: () => import('../../../ontology/examples/passenger.ttl?raw'),
  },
  {
    name: 'Runs with mistakes',
    file: 'mistakes.ttl',
    load: () => import('../../../ontology/examples/mistakes.ttl?raw'),
  },
];

/** As a new project, so that it is the user's to change and the open work stays as it is. */
export const openExample = ({ name, file, load }: Example) =>
  withProgress(`Opening ${name}`, async (controls) => {
    const files = [{ name: file, bytes: new TextEncoder().encode((await load()).default) }];
    const placement = { batch: { id: identity(files), files }, into: 'new', options: {} } as const;
    const { snapshot, view } = await runTask('files', 'add', placement, { ...controls, project: currentProject() });
    const project = await openSnapshot(snapshot);
    rememberSnapshot(project, snapshot);
    controls.signal.throwIfAborted();
    await startProject({ ...project, name }, view);
  });
