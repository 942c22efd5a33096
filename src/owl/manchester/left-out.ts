import { compact, localName, type Prefixes } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import type { Axiom } from '../axiom';
import { showAxiom } from '../syntax/functional-writer';
import { entriesOf, writeEntry } from './entries';
import { ExpressionWriter } from './expression-writer';

/** Names an axiom that a Manchester file cannot hold, for an export's notice. */
export function describeLeftOut(axiom: Axiom, prefixes: Prefixes): string {
  const name = (iri: Iri) => compact(iri, prefixes)?.replace(/^:(?=.)/, '') ?? localName(iri);
  if (axiom.kind === 'Declaration') return `The annotations on the declaration of ${name(axiom.iri)}`;
  if (axiom.kind === 'AnnotationAssertion') {
    return `The ${name(axiom.property)} of <${axiom.subject}>, which is no class, property, datatype or individual`;
  }
  const write = new ExpressionWriter(name);
  const [entry] = entriesOf(axiom, write);
  const text = entry ? writeEntry(entry, write) : showAxiom(axiom);
  return axiom.kind === 'SubClassOf' && typeof axiom.sub !== 'string'
    ? `The general class axiom ${text}`
    : `The axiom ${text}`;
}
