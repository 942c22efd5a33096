import { addTo, byIdentity } from '../../base/memo';
import { searchKey } from '../../base/wording';
import { expand, localName } from '../../rdf/prefixes';
import { type Iri, isLiteral, lexicalOf } from '../../rdf/term';
import { cleanText, nameIn, propertiesOf } from './cells';
import type { TermTable } from './table';

type Index = Map<string, Iri[]>;

/** "Freight wagon" and "FreightWagon" have one key. */
export const looseKey = (text: string): string => searchKey(text.normalize('NFKC')).replace(/[\s_]+/g, '');

function indexBy(iris: readonly Iri[], keysOf: (iri: Iri) => readonly string[]): Index {
  const index: Index = new Map();
  for (const iri of iris) for (const key of new Set(keysOf(iri))) addTo(index, key, iri);
  return index;
}

const indexesOf = byIdentity((table: TermTable) => {
  const texts = (iri: Iri, field: 'code' | 'label') =>
    propertiesOf(table, { field })
      .flatMap((property) => table.statements.about(iri, property))
      .filter(({ value }) => isLiteral(value))
      .map(({ value }) => cleanText(lexicalOf(value)));
  return {
    name: indexBy(table.candidates, (iri) => [nameIn(table, iri), iri, `<${iri}>`]),
    localName: indexBy(table.candidates, (iri) => [localName(iri)]),
    looseName: indexBy(table.candidates, (iri) => [looseKey(localName(iri))]),
    code: indexBy(table.rows, (iri) => texts(iri, 'code')),
    label: indexBy(table.rows, (iri) => texts(iri, 'label').map(looseKey)),
  };
});

export type Clue = 'name' | 'localName' | 'looseName' | 'code' | 'label';

/** The terms that the text can mean, by the first of these clues that gives any which `fit`. */
export function findTerms(table: TermTable, text: string, clues: readonly Clue[], fit: (iri: Iri) => boolean): Iri[] {
  const indexes = indexesOf(table);
  for (const clue of clues) {
    const loose = clue === 'looseName' || clue === 'label';
    const key = loose ? looseKey(text) : clue === 'name' ? (expand(text, table.prefixes) ?? text) : text;
    const found = (indexes[clue].get(key) ?? (clue === 'name' ? indexes.name.get(text) : undefined))?.filter(fit);
    if (found?.length) return found;
  }
  return [];
}
