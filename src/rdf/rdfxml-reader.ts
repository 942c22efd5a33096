import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { DEFAULT_BASE, type RdfDocument, TripleCollector } from './collector';
import { ReadError } from './read-error';
import { internalEntities, type XmlElement } from './xml';

/** `root` is the text read as XML: the library alone would take a file that is cut short for a whole one. */
export function readRdfXml(text: string, root: XmlElement): Promise<RdfDocument> {
  const collector = new TripleCollector(text);
  // The library lower-cases language tags.
  const tags = Array.from(text.matchAll(/xml:lang\s*=\s*["']([^"']+)/g), (match) => match[1] ?? '');
  const spellings = new Map(tags.map((tag) => [tag.toLowerCase(), tag]));
  const prefixes = Object.fromEntries(
    Object.entries(root.attributes)
      .filter(([name]) => /^xmlns(:|$)/.test(name))
      .map(([name, base]) => [name.slice(6), base]),
  );
  // The library leaves an entity inside another one unexpanded, so it is given them flat, on as many lines.
  const flat = text.trimStart().replace(/<!DOCTYPE[^[>]*\[.*?\]\s*>/s, (doctype) => {
    const entities = Object.entries(internalEntities(doctype, 1)).map(
      ([name, value]) => `<!ENTITY ${name} "${value}">`,
    );
    return `<!DOCTYPE rdf [${entities.join('')}${doctype.replace(/[^\n]/g, '')}]>`;
  });
  return new Promise((resolve, reject) => {
    const parser = new RdfXmlParser({
      baseIRI: DEFAULT_BASE,
      trackPosition: true,
      validateUri: false,
      allowDuplicateRdfIds: true,
    });
    parser.on('data', ({ subject, predicate, object, graph }) => {
      const { termType, value, datatype, language } = object;
      try {
        collector.add({
          subject,
          predicate,
          graph,
          object: { termType, value, datatype, language: spellings.get(language) ?? language },
        });
      } catch (failure) {
        reject(failure);
      }
    });
    parser.on('error', ({ message }: Error) => {
      const [, line, cause] = /^(?:Line )?(\d+)(?: column |:)\d+: (.*)$/s.exec(message) ?? [];
      reject(new ReadError(cause ?? message, line ? Number(line) : undefined));
    });
    parser.on('end', () => resolve({ triples: collector.triples, prefixes }));
    parser.end(flat);
  });
}
