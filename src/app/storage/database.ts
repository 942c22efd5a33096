import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Transfer } from '../../project/transfer';

// What is stored here must open in every later release: see docs/formats.md.

export interface StoredProject {
  readonly id: string;
  readonly format: number;
  readonly name: string;
  readonly updated: number;
  /** The records that hold the whole project, oldest first. */
  readonly snapshots: readonly { readonly turn: number; readonly time: number }[];
  /** When it was deleted; it can be brought back until it is purged. */
  readonly deleted?: number;
}

export type StoredRecord = Transfer & {
  /** A checkpoint is a snapshot that says nothing new, so reading can step over a damaged one. */
  readonly checkpoint?: true;
  /** The format version of a snapshot, and of the diffs after it. Version 1 left it out. */
  readonly format?: number;
};

interface Schema extends DBSchema {
  projects: { key: string; value: StoredProject };
  /** Only ever added to, so two tabs cannot both take a turn. A pruned record stays as `null` for that reason. */
  records: { key: [project: string, turn: number]; value: StoredRecord | null };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

export function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= connect().catch((failure) => {
    connection = undefined;
    throw failure;
  });
  return connection;
}

async function connect(): Promise<IDBPDatabase<Schema>> {
  const forget = () => {
    connection = undefined;
  };
  const opened = await openDB<Schema>('railgraph', 1, {
    upgrade(db) {
      db.createObjectStore('projects', { keyPath: 'id' });
      db.createObjectStore('records');
    },
    blocking() {
      opened.close();
      forget();
    },
    terminated: forget,
  });
  return opened;
}

export const turnsOf = (id: string, from = 0, to = Number.MAX_SAFE_INTEGER): IDBKeyRange =>
  IDBKeyRange.bound([id, from], [id, to]);

const PURGE_AFTER_MS = 24 * 3600 * 1000;

/** The newest first. */
export async function listProjects(): Promise<StoredProject[]> {
  const db = await database();
  const all = await db.getAll('projects');
  for (const { id, deleted } of all) {
    if (deleted === undefined || Date.now() - deleted < PURGE_AFTER_MS) continue;
    await db.delete('records', turnsOf(id));
    await db.delete('projects', id);
  }
  return all.filter(({ deleted }) => deleted === undefined).sort((a, b) => b.updated - a.updated);
}

export async function setDeleted({ deleted: _, ...project }: StoredProject, deleted: boolean): Promise<void> {
  await (await database()).put('projects', deleted ? { ...project, deleted: Date.now() } : project);
}
