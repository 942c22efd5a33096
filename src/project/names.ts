import { era, t, time } from '../rail/vocabulary';
import type { Graph } from '../rdf/graph';
import { localName } from '../rdf/prefixes';
import { isBlank, isLiteral, languageOf, lexicalOf, type Term } from '../rdf/term';
import { rdf, rdfs, skos } from '../rdf/vocabulary';

const NAMING = [
  rdfs('label'),
  skos('prefLabel'),
  'http://schema.org/name',
  'https://schema.org/name',
  era('opName'),
  t('name'),
  t('locationName'),
  t('uicWagonNumber'),
  t('hasBICCcode'),
  t('hasILUcode'),
  time('inXSDDateTimeStamp'),
];

/** Its label in the first graph that has one, English or untagged before other languages. */
export function labelIn(graphs: readonly Graph[], term: Term): string | undefined {
  for (const graph of graphs) {
    const labels = NAMING.flatMap((predicate) => graph.objects(term, predicate)).filter(isLiteral);
    const best = labels.find((label) => (languageOf(label) ?? 'en').startsWith('en')) ?? labels[0];
    if (best) return lexicalOf(best);
  }
  return undefined;
}

/** What to call a term before a reader: its label, else the end of its IRI, else what it is. */
export function nameIn(graphs: readonly Graph[], term: Term): string {
  if (isLiteral(term)) return lexicalOf(term);
  const type = graphs.map((graph) => graph.object(term, rdf('type'))).find(Boolean);
  return (
    labelIn(graphs, term) ??
    (isBlank(term) ? `an unnamed ${type && !isBlank(type) ? localName(type) : 'node'}` : localName(term))
  );
}
