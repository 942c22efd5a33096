import { FORMAT_VERSION, tooNew } from '../../project/file/version';
import type { Project } from '../../project/project';
import { applyDiff, openSnapshot, rememberSnapshot, type Snapshot } from '../../project/transfer';
import { database, type StoredProject, type StoredRecord, turnsOf } from './database';

/** A project as it stands after a turn of its log. */
export interface Position {
  readonly stored: StoredProject;
  readonly project: Project;
  readonly turn: number;
}

export interface Loaded extends Position {
  /** A later record could not be read. */
  readonly damaged: boolean;
}

/** The last good state, reading on from `known` if it is given. Never writes. */
export async function loadProject(id: string, known?: Position): Promise<Loaded | undefined> {
  const stored = await (await database()).get('projects', id);
  if (!stored) return undefined;
  if (stored.format > FORMAT_VERSION) throw new Error(`${stored.name}: ${tooNew(stored.format)}`);
  const starts = stored.snapshots.map(({ turn }) => turn).reverse();
  if (known && starts.some((turn) => turn <= known.turn)) return replay({ ...known, stored });
  for (const turn of starts) {
    const project = await loadSnapshot(id, turn).catch(() => undefined);
    if (project) return replay({ stored, project, turn });
  }
  throw new Error(`${stored.name}: What this browser stored of it is damaged. It has been left as it is.`);
}

export async function loadSnapshot(id: string, turn: number): Promise<Project> {
  const record = await (await database()).get('records', [id, turn]);
  if (!record || !('snapshot' in record)) throw new Error('That snapshot is no longer stored.');
  return readSnapshot(record.snapshot);
}

async function readSnapshot(snapshot: Snapshot): Promise<Project> {
  const project = await openSnapshot(snapshot, (await import('../../project/file/schema')).readHead);
  rememberSnapshot(project, snapshot);
  return project;
}

async function replay(start: Position): Promise<Loaded> {
  const records = await (await database()).getAll('records', turnsOf(start.stored.id, start.turn + 1));
  let position = start;
  for (const record of records) {
    try {
      position = { ...position, project: await apply(position.project, record), turn: position.turn + 1 };
    } catch {
      return { ...position, damaged: true };
    }
  }
  return { ...position, damaged: false };
}

async function apply(project: Project, record: StoredRecord | null): Promise<Project> {
  if (!record) throw new Error('The record is missing.');
  if (record.checkpoint) return project;
  return 'snapshot' in record ? readSnapshot(record.snapshot) : applyDiff(project, record.diff);
}
