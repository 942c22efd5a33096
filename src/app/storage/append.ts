import { FORMAT_VERSION } from '../../project/file/version';
import type { Project } from '../../project/project';
import { smallDiff, takeSnapshot } from '../../project/transfer';
import { database, type StoredProject, type StoredRecord, turnsOf } from './database';
import type { Position } from './load';

const SNAPSHOTS_KEPT = 10;
const CHECKPOINT_TURNS = 200;
const CHECKPOINT_MS = 10 * 60 * 1000;

const wholeRecord = async (project: Project) => ({ snapshot: await takeSnapshot(project), format: FORMAT_VERSION });

export async function storeNew(id: string, project: Project): Promise<Position> {
  const stored = { id, format: FORMAT_VERSION, name: project.name, updated: 0, snapshots: [] };
  return append({ stored, project, turn: -1 }, project, await wholeRecord(project));
}

/** Fails with a `ConstraintError` if another tab has taken the next turn. */
export async function storeEdit(last: Position, project: Project): Promise<Position> {
  // A diff cannot follow records of an earlier format. Nor can a checkpoint, which replay steps over.
  const diff = last.older ? undefined : smallDiff(last.project, project);
  return append(last, project, diff ? { diff } : await wholeRecord(project));
}

export function isCheckpointDue({ stored, turn, older }: Position): boolean {
  if (older) return false;
  const last = stored.snapshots.at(-1);
  return !!last && turn > last.turn && (turn - last.turn > CHECKPOINT_TURNS || Date.now() - last.time > CHECKPOINT_MS);
}

export async function storeCheckpoint(last: Position): Promise<Position> {
  return append(last, last.project, { ...(await wholeRecord(last.project)), checkpoint: true });
}

async function append(last: Position, project: Project, record: StoredRecord): Promise<Position> {
  const [turn, time] = [last.turn + 1, Date.now()];
  const all = 'snapshot' in record ? [...last.stored.snapshots, { turn, time }] : last.stored.snapshots;
  const snapshots = all.slice(-SNAPSHOTS_KEPT);
  const { id } = last.stored;
  const stored: StoredProject = { id, format: FORMAT_VERSION, name: project.name, updated: time, snapshots };
  const transaction = (await database()).transaction(['records', 'projects'], 'readwrite');
  const failed = transaction.done.catch((failure: unknown) => failure ?? new Error('The write was aborted.'));
  const writes = [
    transaction.objectStore('records').add(record, [id, turn]),
    transaction.objectStore('projects').put(stored),
  ];
  // Without this the write waits for a later task, which a tab that is closing never runs.
  transaction.commit();
  await Promise.all(writes);
  if (await failed) throw await failed;
  const [dropped, oldest] = [all[0], snapshots[0]];
  // Pruning only saves room, and the next snapshot's turn is not held up for it.
  if (dropped && oldest && dropped !== oldest) prune(id, dropped.turn, oldest.turn - 1).catch(() => undefined);
  return { stored, project, turn };
}

async function prune(id: string, from: number, to: number): Promise<void> {
  const { store, done } = (await database()).transaction('records', 'readwrite');
  const keys = await store.getAllKeys(turnsOf(id, from, to));
  await Promise.all([...keys.map((key) => store.put(null, key)), done]);
}
