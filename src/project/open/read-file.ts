import { hash } from '../../base/hash';
import type { Source } from '../../rail/exchange/source';
import { messagesIn } from '../../rail/exchange/taf/elements';
import type { RdfDocument } from '../../rdf/collector';
import { isRecord, readJson } from '../../rdf/json';
import { ReadError } from '../../rdf/read-error';
import { decodeText } from '../../rdf/text';
import type { Content, InputFile, ReadFile } from './content';
import { InputError } from './input-error';
import { refuseOversize } from './limits';
import { sortTriples } from './sort-triples';

type Read = Content | RdfDocument;

/** Finds each file's format by its content. A JSON-LD context among the files serves the others. */
export async function readFiles(files: readonly InputFile[], onFile?: (name: string) => void): Promise<ReadFile[]> {
  for (const file of files) refuseOversize(file.name, file.bytes.length);
  const contexts = files.length > 1 ? contextsAmong(files) : new Map<string, unknown>();
  const read: ReadFile[] = [];
  for (const file of files) {
    if (contexts.has(baseName(file))) continue;
    onFile?.(file.name);
    try {
      read.push(await readFile(file, contexts));
    } catch (failure) {
      if (!(failure instanceof ReadError)) throw failure;
      throw new InputError(`${file.name}${failure.line ? `, line ${failure.line}` : ''}: ${failure.message}`);
    }
  }
  return read;
}

async function readFile(file: InputFile, contexts: ReadonlyMap<string, unknown>): Promise<ReadFile> {
  const signature = String.fromCharCode(...file.bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04' || signature === 'PK\x05\x06') {
    const source = await (await import('./read-archive')).readArchive(file.bytes);
    return { name: file.name, contents: [exchange(source, new TextDecoder('latin1').decode(file.bytes))], notes: [] };
  }
  if (signature === '\xD0\xCF\x11\xE0')
    throw new ReadError('It is an old or locked Excel file. Save it as xlsx or CSV, without a password.');
  const { text, note } = decodeText(file.bytes);
  const read = await readText(text, file.name, contexts);
  const notes = [...(note ? [note] : []), ...('kind' in read ? [] : (read.notes ?? []))];
  return { name: file.name, contents: 'kind' in read ? [read] : sortTriples(read, file.role), notes };
}

const exchange = (source: Source, text: string): Content => ({ kind: 'exchange', source, fingerprint: hash(text) });

async function readText(text: string, name: string, contexts: ReadonlyMap<string, unknown>): Promise<Read> {
  const start = text.trimStart().slice(0, 20_000);
  if (start === '') throw new ReadError('It is empty.');
  if (/^(<\?xml[^>]*>\s*)?(<!--((?!-->).)*-->\s*)*<(!doctype\s+html|html|head|body)[\s>]/is.test(start)) {
    throw new ReadError('It is a web page, not an ontology or data. Download the raw file that the page shows.', 1);
  }
  // An XML name has no slash, and an IRI in Turtle has no space.
  if (/^<([?!]|\w+Message>|[\w.-]+(:[\w.-]+)?(\s|\/>|>\s*<[\w.:-]+(\s|\/>|>[^ ])))/.test(start))
    return readXmlText(text);
  if (/^(\{|\[\s*(\{|\]\s*$))/.test(start)) return readJsonText(text, contexts);
  const firstWords = text.replace(/^(\s*#[^\n\r]*)*\s*/, '').slice(0, 100);
  if (/^(Prefix|Ontology)\s*\(/.test(firstWords)) {
    const { readFunctional } = await import('../../owl/syntax/functional-reader');
    return { kind: 'axioms', ...readFunctional(text) };
  }
  if (/^(Prefix|Ontology):\s/.test(firstWords)) {
    throw new ReadError('It is in Manchester syntax. Save it as Turtle, RDF/XML, OWL/XML or functional syntax.', 1);
  }
  if (!/^($|@prefix|@base|(prefix|base)\s+\S*[:<]|[<[(]|[\w-]*:\S)/i.test(firstWords)) {
    const { hasKnownHeadings, readDelimited } = await import('../../rail/exchange/tables/delimited');
    const isTable = /\.[ct]sv$/i.test(name) || hasKnownHeadings(text) || /^.*\t.*[\r\n]+.*\t/.test(start);
    if (isTable) return exchange({ kind: 'sheets', sheets: [readDelimited(text)] }, text);
  }
  return (await import('../../rdf/turtle-reader')).readTurtle(text);
}

async function readXmlText(text: string): Promise<Read> {
  if (/<graphol[\s>]/.test(text.slice(0, 2000))) {
    return { kind: 'diagrams', model: (await import('../../graphol/file/read')).readGraphol(text) };
  }
  const root = (await import('../../rdf/xml')).readXml(text);
  const messages = messagesIn(root);
  if (messages.length > 0 && !/(^|:)RDF$/.test(root.name)) return exchange({ kind: 'taf', messages }, text);
  const rdfAttribute = Object.keys(root.attributes).some((name) => /:(about|ID|nodeID)$/.test(name));
  if (/(^|:)Ontology$/.test(root.name) && !rdfAttribute) {
    return { kind: 'axioms', ...(await import('../../owl/syntax/owlxml-reader')).readOwlXml(text, root) };
  }
  if (/(^|:)RDF$/.test(root.name) || rdfAttribute)
    return (await import('../../rdf/rdfxml-reader')).readRdfXml(text, root);
  throw new ReadError(
    `It is XML, but its root element, <${root.name}>, is of no format that Railgraph reads.`,
    root.line,
  );
}

async function readJsonText(text: string, contexts: ReadonlyMap<string, unknown>): Promise<Read> {
  const json = await readJson(text);
  if (isRecord(json) && 'railgraph' in json) {
    return { kind: 'project', project: await (await import('../file/read')).readProjectFile(text, json) };
  }
  return (await import('../../rdf/jsonld-reader')).readJsonLd(text, json, contexts);
}

const baseName = (file: InputFile) => file.name.replace(/^.*[\\/]/, '');
const MAX_CONTEXT_BYTES = 2_000_000;

function contextsAmong(files: readonly InputFile[]): Map<string, unknown> {
  const contexts = new Map<string, unknown>();
  for (const file of files.filter(({ bytes }) => bytes.length < MAX_CONTEXT_BYTES)) {
    try {
      const json: unknown = JSON.parse(decodeText(file.bytes).text);
      if (isRecord(json) && Object.keys(json).join() === '@context') contexts.set(baseName(file), json);
    } catch {
      // Not JSON, or broken: reading it in its turn says which.
    }
  }
  return contexts;
}
