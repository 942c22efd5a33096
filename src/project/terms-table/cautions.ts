import { firstFew } from '../../base/wording';
import { localName } from '../../rdf/prefixes';
import { isLiteral, lexicalOf } from '../../rdf/term';
import { nameIn } from './cells';
import { type Column, headingOf } from './columns';
import { findTerms } from './find-terms';
import type { KnownRow } from './new-rows';
import type { Change, TermTable } from './table';

/** An axiom may carry notes, such as its source, which no cell shows. */
export function lostNotes(table: TermTable, { iri }: KnownRow, column: Column, change: Change): string[] {
  const notes = (change.removed ?? [])
    .filter((axiom) => !change.added?.includes(axiom))
    .flatMap(({ annotations = [] }) => annotations)
    .map(({ property, value }) => `${localName(property)} “${isLiteral(value) ? lexicalOf(value) : value}”`);
  if (notes.length === 0) return [];
  return [
    `With the old ${headingOf(column)} of ${nameIn(table, iri)} goes what was noted on it: ${firstFew(notes, 3)}.`,
  ];
}

export function namesakes(table: TermTable, { iri }: KnownRow): string[] {
  const others = findTerms(table, localName(iri), ['localName'], (other) => other !== iri);
  return others.map((other) => `${nameIn(table, iri)} is a new ${table.noun}, apart from ${nameIn(table, other)}.`);
}
