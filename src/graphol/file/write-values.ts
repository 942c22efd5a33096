import type { Annotation } from '../../owl/axiom';
import { datatypeOf, type Iri, isBlank, isLiteral, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { plain } from './xml-lines';

export function writeLiteral(name: string, value: Term): string[] {
  const language = languageOf(value);
  return plain(name, [
    ...plain('lexicalForm', lexicalOf(value)),
    ...plain('datatype', language ? rdf('PlainLiteral') : datatypeOf(value)),
    ...plain('language', language ?? ''),
  ]);
}

/** The format has no blank nodes, and no annotations on annotations. */
export function writeAnnotations(annotations: readonly Annotation[] = [], subject?: Iri): string[] {
  const lines = annotations
    .filter(({ value }) => !isBlank(value))
    .flatMap(({ property, value }) =>
      plain('annotation', [
        ...(subject ? plain('subject', subject) : []),
        ...plain('property', property),
        ...(isLiteral(value) ? writeLiteral('object', value) : plain('object', plain('iri', value))),
      ]),
    );
  return lines.length > 0 ? plain('annotations', lines) : [];
}
