import { addTo, byIdentity } from '../../base/memo';
import { searchKey } from '../../base/wording';
import { expand, localName } from '../../rdf/prefixes';
import { type Iri, isLiteral, lexicalOf } from '../../rdf/term';
import { cleanText, nameIn, propertiesOf } from './cells';
import type { TermTable } from './table';

type Index = Map<string, Iri[]>;

/** "Freight wagon" and "FreightWagon" have one key. */
export const looseKey = (text: string): string => searchKey(text.normalize('NFKC')).replace(/[\s_]+/g, '');

/** "007" and "7" have one key, as a spreadsheet makes them one. */
export const numberKey = (text: string): string | undefined =>
  /^[+-]?\d+([.,]\d+)?$/.test(text)
    ? text
        .replace(/^\+?(-?)0*(?=\d)/, '$1')
        .replace(/[.,](\d*?)0*$/, '.$1')
        .replace(/\.$/, '')
    : undefined;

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
    number: indexBy(table.rows, (iri) => texts(iri, 'code').flatMap((code) => numberKey(code) ?? [])),
    label: indexBy(table.rows, (iri) => texts(iri, 'label').map(looseKey)),
  };
});

export type Clue = 'name' | 'localName' | 'looseName' | 'code' | 'number' | 'label';

function keyFor({ prefixes }: TermTable, text: string, clue: Clue): string {
  if (clue === 'looseName' || clue === 'label') return looseKey(text);
  if (clue === 'number') return numberKey(text) ?? text;
  return clue === 'name' ? (expand(text, prefixes) ?? text) : text;
}

/** The terms that the text can mean, by the first of these clues that gives any which `fit`. */
export function findTerms(table: TermTable, text: string, clues: readonly Clue[], fit: (iri: Iri) => boolean): Iri[] {
  const indexes = indexesOf(table);
  for (const clue of clues) {
    const key = keyFor(table, text, clue);
    const found = (indexes[clue].get(key) ?? (clue === 'name' ? indexes.name.get(text) : undefined))?.filter(fit);
    if (found?.length) return found;
  }
  return [];
}
