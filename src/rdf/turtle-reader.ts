import { Parser } from 'n3';
import { DEFAULT_BASE, type RdfDocument, TripleCollector } from './collector';
import { ReadError } from './read-error';

/** Reads Turtle or N-Triples. Relative IRIs resolve against `base` where the text sets none. */
export function readTurtle(text: string, base?: string): RdfDocument {
  const collector = new TripleCollector(text);
  const prefixes = new Map<string, string>();
  const parser = new Parser({
    format: 'text/turtle',
    baseIRI: base ?? DEFAULT_BASE,
    blankNodePrefix: '',
    factory: collector.factory,
  });
  try {
    const onPrefix = (prefix: string, iri: { value: string }) => void prefixes.set(prefix, iri.value);
    for (const quad of parser.parse(text, null, onPrefix)) collector.add(quad);
  } catch (failure) {
    if (failure instanceof ReadError || !(failure instanceof Error)) throw failure;
    const [, cause, line] = /^(.*?) on line (\d+)\.$/s.exec(failure.message) ?? [];
    throw new ReadError(`${cause ?? failure.message}.`, line ? Number(line) : undefined);
  }
  return { triples: collector.triples, prefixes: Object.fromEntries(prefixes) };
}
