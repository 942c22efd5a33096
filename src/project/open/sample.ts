import { readJson } from '../../rdf/json';
import { ReadError } from '../../rdf/read-error';
import { decodeText } from '../../rdf/text';
import type { XmlElement } from '../../rdf/xml';
import type { Container } from '../formats';
import type { InputFile } from './content';

/** A file as the readers see it. What is costly to work out is worked out once, for the first that asks. */
export interface Sample extends InputFile {
  readonly container: Container;
  /** Empty for a zip. */
  readonly text: string;
  /** The start of the text, after blank lines and `#` comments. */
  readonly firstWords: string;
  /** What was assumed about its encoding. */
  readonly note: string | undefined;
  /** The JSON-LD contexts that were opened with it, by file name. */
  readonly contexts: ReadonlyMap<string, unknown>;
  readonly xml: () => Promise<XmlElement>;
  readonly json: () => Promise<unknown>;
  readonly parts: () => Promise<Record<string, Uint8Array>>;
}

function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let value: Promise<T> | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

/** Refuses what is plainly of no format that Railgraph reads. */
export function sampleOf(file: InputFile, contexts: Sample['contexts']): Sample {
  const signature = String.fromCharCode(...file.bytes.subarray(0, 4));
  if (signature === '\xD0\xCF\x11\xE0')
    throw new ReadError('It is an old or locked Excel file. Save it as xlsx or CSV, without a password.');
  const isZip = signature === 'PK\x03\x04' || signature === 'PK\x05\x06';
  const { text, note } = isZip ? { text: '', note: undefined } : decodeText(file.bytes);
  const container = isZip ? 'zip' : containerOf(text);
  const firstWords = container === 'text' ? text.replace(/^(\s*#[^\n\r]*)*\s*/, '').slice(0, 100) : '';
  return {
    ...file,
    container,
    text,
    firstWords,
    note,
    contexts,
    xml: once(async () => (await import('../../rdf/xml')).readXml(text)),
    json: once(async () => readJson(text)),
    parts: once(async () => (await import('./read-archive')).readArchive(file.bytes)),
  };
}

function containerOf(text: string): Container {
  const start = text.trimStart().slice(0, 20_000);
  if (start === '') throw new ReadError('It is empty.');
  if (/^(<\?xml[^>]*>\s*)?(<!--((?!-->).)*-->\s*)*<(!doctype\s+html|html|head|body)[\s>]/is.test(start)) {
    throw new ReadError('It is a web page, not an ontology or data. Download the raw file that the page shows.', 1);
  }
  // An XML name has no slash, and an IRI in Turtle has no space.
  if (/^<([?!]|\w+Message>|[\w.-]+(:[\w.-]+)?(\s|\/>|>\s*<[\w.:-]+(\s|\/>|>[^ ])))/.test(start)) return 'xml';
  return /^(\{|\[\s*(\{|\]\s*$))/.test(start) ? 'json' : 'text';
}
