import { counted, listed } from '../../base/wording';
import { notify, notifyFailure } from '../store/notices';
import { type ChosenFile, openChosen } from './open';

declare global {
  interface Window {
    showDirectoryPicker?: (options: { mode: 'readwrite' }) => Promise<FileSystemDirectoryHandle>;
  }
}

const MOST_FILES = 500;
const MOST_NAMED = 5;

/** Ontologies, data and shapes in any syntax, and catalogs. Spreadsheets and feeds ask questions, so they are opened by hand. */
const isWanted = (path: string) =>
  /(\.(graphol|ttl|n3|nt|owl|rdfs?|owx|ofn|omn|fss|jsonld)|(^|\/)catalog[^/]*\.xml)$/i.test(path);

const isHidden = (name: string) => name.startsWith('.') || name === 'node_modules';

/** A file of a folder, not read yet. Its path starts with the folder's name. */
interface Entry {
  readonly path: string;
  readonly get: () => Promise<Pick<ChosenFile, 'file' | 'handle'>>;
}

async function entriesIn(folder: FileSystemDirectoryHandle, path = folder.name): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const handle of folder.values()) {
    if (isHidden(handle.name)) continue;
    const inner = `${path}/${handle.name}`;
    if (handle.kind === 'directory') entries.push(...(await entriesIn(handle, inner)));
    else entries.push({ path: inner, get: async () => ({ handle, file: await handle.getFile() }) });
  }
  return entries;
}

/** The browser's own picker is tried first, since only it lets Ctrl+S write back to the files. */
export async function chooseFolder(): Promise<void> {
  try {
    const folder = await window.showDirectoryPicker?.({ mode: 'readwrite' });
    if (folder) return await openFolders([folder]);
  } catch (failure) {
    if (failure instanceof DOMException && failure.name === 'AbortError') return;
  }
  const input = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  input.addEventListener('change', () => {
    const entries = Array.from(input.files ?? [], (file) => ({
      path: file.webkitRelativePath,
      get: async () => ({ file }),
    }));
    openEntries(
      entries.filter(({ path }) => !path.split('/').slice(1).some(isHidden)),
      [],
    ).catch(notifyFailure);
  });
  input.click();
}

/** `beside` are files that were dropped together with the folders. */
export async function openFolders(
  folders: readonly FileSystemDirectoryHandle[],
  beside: readonly ChosenFile[] = [],
): Promise<void> {
  try {
    await openEntries((await Promise.all(folders.map((folder) => entriesIn(folder)))).flat(), beside);
  } catch (failure) {
    notifyFailure(failure);
  }
}

async function openEntries(entries: readonly Entry[], beside: readonly ChosenFile[]): Promise<void> {
  const depthOf = ({ path }: Entry) => path.split('/').length;
  const sorted = entries.toSorted((a, b) => depthOf(a) - depthOf(b) || a.path.localeCompare(b.path, 'en'));
  const wanted = sorted.filter(({ path }) => isWanted(path));
  if (wanted.length > MOST_FILES)
    throw new Error(
      `That folder has ${counted(wanted.length, 'file')} to open, and the limit is ${MOST_FILES}. Choose a folder inside it.`,
    );
  if (wanted.length + beside.length === 0) return void notify('That folder has no GRAPHOL, OWL or RDF file.');
  const chosen = await Promise.all(wanted.map(async ({ path, get }) => ({ ...(await get()), path })));
  const others = sorted.filter(({ path }) => !isWanted(path)).map(({ path }) => path.replace(/^.*\//, ''));
  const more = others.length > MOST_NAMED ? [`${others.length - MOST_NAMED} more`] : [];
  const note = `Left out, as no GRAPHOL, OWL or RDF file: ${listed([...others.slice(0, MOST_NAMED), ...more])}.`;
  await openChosen([...chosen, ...beside], { notes: others.length > 0 ? [note] : [] });
}
