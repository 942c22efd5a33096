import { FORMAT_VERSION, tooNew } from '../../project/file/version';
import type { Project } from '../../project/project';
import { applyDiff, openSnapshot, rememberSnapshot, type Snapshot } from '../../project/transfer';
import { database, type StoredProject, type StoredRecord, turnsOf } from './database';

/** A project as a format version has it. Only in the current one does it have the shape that its type says. */
interface Stored {
  readonly format: number;
  readonly project: Project;
}

/** A project as it stands after a turn of its log. */
export interface Position {
  readonly stored: StoredProject;
  readonly project: Project;
  readonly turn: number;
  /** Where the log ends in an earlier format: the project in that shape, which is the shape that its diffs fit. */
  readonly older?: Stored | undefined;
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
  if (known && starts.some((turn) => turn <= known.turn)) {
    const records = await recordsAfter(id, known.turn);
    if (records.length === 0) return { ...known, stored, damaged: false };
    return replay(stored, known.older ?? { format: FORMAT_VERSION, project: known.project }, known.turn, records);
  }
  for (const turn of starts) {
    const start = await snapshotAt(id, turn).catch(() => undefined);
    if (start) return replay(stored, start, turn, await recordsAfter(id, turn));
  }
  throw new Error(`${stored.name}: What this browser stored of it is damaged. It has been left as it is.`);
}

export const loadSnapshot = async (id: string, turn: number): Promise<Project> => migrated(await snapshotAt(id, turn));

const recordsAfter = async (id: string, turn: number) => (await database()).getAll('records', turnsOf(id, turn + 1));

async function snapshotAt(id: string, turn: number): Promise<Stored> {
  const record = await (await database()).get('records', [id, turn]);
  if (!record || !('snapshot' in record)) throw new Error('That snapshot is no longer stored.');
  return readSnapshot(record.snapshot, record.format);
}

async function readSnapshot(snapshot: Snapshot, format = 1): Promise<Stored> {
  const { assertHead } = await import('../../project/file/schema');
  const project = await openSnapshot(snapshot, (head) => assertHead(head, format));
  // The workers would be handed this text, and know the current format only.
  if (format === FORMAT_VERSION) rememberSnapshot(project, snapshot);
  return { format, project };
}

async function migrated({ format, project }: Stored): Promise<Project> {
  if (format === FORMAT_VERSION) return project;
  const { data, ...head } = project;
  return { ...(await import('../../project/file/migrate')).readHead(head, format), data };
}

/** Diffs are paths into the shape that they were made for, so migrating comes last. */
async function replay(
  stored: StoredProject,
  start: Stored,
  from: number,
  records: readonly (StoredRecord | null)[],
): Promise<Loaded> {
  let state = start;
  let turn = from;
  for (const record of records) {
    const next = await apply(state, record).catch(() => undefined);
    if (!next) break;
    state = next;
    turn++;
  }
  const older = state.format < FORMAT_VERSION ? state : undefined;
  return { stored, project: await migrated(state), turn, older, damaged: turn < from + records.length };
}

async function apply(state: Stored, record: StoredRecord | null): Promise<Stored> {
  if (!record) throw new Error('The record is missing.');
  if (record.checkpoint) return state;
  if ('snapshot' in record) return readSnapshot(record.snapshot, record.format);
  return { ...state, project: applyDiff(state.project, record.diff) };
}
