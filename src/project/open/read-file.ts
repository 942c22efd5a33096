import { isRecord } from '../../rdf/json';
import { ReadError } from '../../rdf/read-error';
import { decodeText } from '../../rdf/text';
import { FORMATS, formatsIn } from '../formats';
import { baseName } from '../project';
import type { InputFile, ReadFile } from './content';
import { errorIn } from './input-error';
import { refuseOversize } from './limits';
import * as readers from './readers';
import { sampleOf } from './sample';
import { sortTriples } from './sort-triples';

/** Finds each file's format by its content. A JSON-LD context among the files serves the others. */
export async function readFiles(files: readonly InputFile[], onFile?: (name: string) => void): Promise<ReadFile[]> {
  for (const file of files) refuseOversize(file.name, file.bytes.length);
  const contexts = files.length > 1 ? contextsAmong(files) : new Map<string, unknown>();
  const read: ReadFile[] = [];
  for (const file of files) {
    if (contexts.has(baseName(file.name))) continue;
    onFile?.(file.name);
    try {
      read.push(await readFile(file, contexts));
    } catch (failure) {
      if (!(failure instanceof ReadError)) throw failure;
      if (!file.inFolder) throw errorIn(file.name, failure);
      const place = failure.line ? `, line ${failure.line}` : '';
      read.push({ name: file.name, format: undefined, contents: [], notes: [`Left out${place}. ${failure.message}`] });
    }
  }
  return read;
}

async function readFile(file: InputFile, contexts: ReadonlyMap<string, unknown>): Promise<ReadFile> {
  const sample = sampleOf(file, contexts);
  for (const format of formatsIn(sample.container)) {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the table of formats uses every one
    const read = await readers[FORMATS[format].reader](sample);
    if (!read) continue;
    const notes = [...(sample.note ? [sample.note] : []), ...(('notes' in read && read.notes) || [])];
    const { bytes: _, ...origin } = file;
    return { ...origin, format, contents: 'kind' in read ? [read] : sortTriples(read, file.role), notes };
  }
  throw new ReadError('It is of no format that Railgraph reads.');
}

const MAX_CONTEXT_BYTES = 2_000_000;

function contextsAmong(files: readonly InputFile[]): Map<string, unknown> {
  const contexts = new Map<string, unknown>();
  for (const file of files.filter(({ bytes }) => bytes.length < MAX_CONTEXT_BYTES)) {
    try {
      const json: unknown = JSON.parse(decodeText(file.bytes).text);
      if (isRecord(json) && Object.keys(json).join() === '@context') contexts.set(baseName(file.name), json);
    } catch {
      // Not JSON, or broken: reading it in its turn says which.
    }
  }
  return contexts;
}
