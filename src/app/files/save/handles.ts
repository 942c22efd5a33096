import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

// File handles, kept so that Ctrl+S still finds its files after a reload. They have a database of their own, since
// they are no part of a project: where they cannot be kept, saving downloads the files instead.

export interface FileOnDisk {
  readonly handle: FileSystemFileHandle;
  /** Of the contents that it had when it was opened and when it was saved. Any other is someone else's change. */
  readonly digests: readonly string[];
}

interface Schema extends DBSchema {
  handles: { key: [project: string, file: string]; value: FileOnDisk };
}

const inMemory = new Map<string, FileOnDisk>();

async function withHandles<T>(use: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T | undefined> {
  try {
    const db = await openDB<Schema>('railgraph-files', 1, { upgrade: (fresh) => fresh.createObjectStore('handles') });
    return await use(db).finally(() => db.close());
  } catch {
    return undefined;
  }
}

export async function keepHandle(project: string, key: string, file: FileOnDisk): Promise<void> {
  inMemory.set(`${project} ${key}`, file);
  await withHandles((db) => db.put('handles', file, [project, key]));
}

/** The stored digests count too, since another tab may have saved the file. */
export async function findHandle(project: string, key: string): Promise<FileOnDisk | undefined> {
  const known = inMemory.get(`${project} ${key}`);
  const stored = await withHandles((db) => db.get('handles', [project, key]));
  return known ? { ...known, digests: [...known.digests, ...(stored?.digests ?? [])] } : stored;
}

export async function digestOf(content: Blob): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', await content.arrayBuffer());
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

declare global {
  interface FileSystemHandle {
    requestPermission?: (descriptor: { mode: 'readwrite' }) => Promise<PermissionState>;
  }
}

/** A browser asks only just after a key press or a click, and one question uses that up: the next file is then `later`. */
export async function askToWrite(handle: FileSystemFileHandle): Promise<'yes' | 'no' | 'later'> {
  try {
    const state = (await handle.requestPermission?.({ mode: 'readwrite' })) ?? 'granted';
    return state === 'granted' ? 'yes' : 'no';
  } catch (failure) {
    return failure instanceof DOMException && failure.name === 'SecurityError' ? 'later' : 'no';
  }
}

/** The file is replaced whole or not at all. Gives whether it was. */
export async function writeTo(
  handle: FileSystemFileHandle,
  content: string | Uint8Array<ArrayBuffer>,
): Promise<boolean> {
  let stream: FileSystemWritableFileStream | undefined;
  try {
    stream = await handle.createWritable();
    await stream.write(content);
    await stream.close();
    return true;
  } catch {
    await stream?.abort().catch(() => undefined);
    return false;
  }
}
