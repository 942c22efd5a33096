import { Parser } from 'n3';
import { DEFAULT_BASE, type RdfDocument, TripleCollector } from './collector';
import type { Prefixes } from './prefixes';
import { ReadError } from './read-error';

/** Reads Turtle or N-Triples. Relative IRIs resolve against `base` where the text sets none. */
export function readTurtle(text: string, base?: string): RdfDocument {
  const collector = new TripleCollector(text);
  const parser = new Parser({
    format: 'text/turtle',
    baseIRI: base ?? DEFAULT_BASE,
    blankNodePrefix: '',
    // A quoted triple is made by the same call as a stated one, so a text that may have one takes the plain way.
    factory: /<<|\{\||~/.test(text) ? collector.factory : collector.collectingFactory(),
  });
  try {
    for (const quad of parser.parse(text)) collector.add(quad);
  } catch (failure) {
    if (failure instanceof ReadError || !(failure instanceof Error)) throw failure;
    const [, cause, line] = /^(.*?) on line (\d+)\.$/s.exec(failure.message) ?? [];
    throw new ReadError(`${cause ?? failure.message}.`, line ? Number(line) : undefined);
  }
  // Asking for prefixes through the callback makes N3 hold every token of the file at once, which doubles its time.
  const { _, ...prefixes }: Prefixes = Reflect.get(parser, '_prefixes');
  return { triples: collector.triples, prefixes };
}
