import { byIdentity } from '../../base/memo';
import { ok, type Result, refuse } from '../../base/result';
import type { Statement } from '../../graphol/codes/statements';
import { retyped } from '../../graphol/notation/values';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { datatypeOf, type Iri, isLiteral, languageOf, lexicalOf, literal, type Term, tagged } from '../../rdf/term';
import { owl, xsd } from '../../rdf/vocabulary';
import { isIllTyped } from '../check/literals';
import { isRetired, propertiesOf, valuesIn } from './cells';
import type { Column } from './columns';
import type { Change, TermTable } from './table';

const rowsOf = byIdentity((table: TermTable) => new Set(table.rows));
const knownHabits = byIdentity((_: TermTable) => new Map<string, readonly Statement[]>());

/** The rows' values of the property that the table uses most for this field. */
function usualValues(table: TermTable, column: Column): readonly Statement[] {
  const known = knownHabits(table).get(column.field);
  if (known) return known;
  const [most = []] = propertiesOf(table, column)
    .map((property) => table.statements.using(property))
    .map((all) => all.filter(({ subject, value }) => rowsOf(table).has(subject) && isLiteral(value)))
    .sort((a, b) => b.length - a.length);
  knownHabits(table).set(column.field, most);
  return most;
}

/** With the property that the row uses in other languages, else the table's usual one, and a tag spelt as the others. */
function newValue(table: TermTable, iri: Iri, column: Column, text: string): Axiom | undefined {
  const usual = usualValues(table, column);
  const properties = propertiesOf(table, column);
  const own = properties.filter((each) => table.statements.about(iri, each).some(({ value }) => isLiteral(value)));
  const property = own[0] ?? usual[0]?.property ?? properties[0];
  if (!property) return undefined;
  if (!('language' in column))
    return table.assert(iri, property, usual[0] ? retyped(text, usual[0].value) : literal(text));
  if (column.language === '') return table.assert(iri, property, literal(text));
  const spelt = usual.find(({ value }) => languageOf(value)?.toLowerCase() === column.language);
  return table.assert(iri, property, spelt ? retyped(text, spelt.value) : tagged(text, usualSpelling(column.language)));
}

/** "de-ch" is written "de-CH". */
const usualSpelling = (tag: string) => tag.replace(/-[a-z]{2}$/, (region) => region.toUpperCase());

const withValue = (axiom: Axiom, value: Term): Axiom => ('value' in axiom ? { ...axiom, value } : axiom);

const OUTSIDE_OWL = 'The file states this value in a way that OWL does not allow, so the table cannot change it.';

/** Why a value that took the datatype of its neighbours cannot have it. */
export const datatypeFault = (value: Term): string | undefined =>
  isIllTyped(value) ? `“${lexicalOf(value)}” does not fit the datatype ${localName(datatypeOf(value))}.` : undefined;

/** Changes the value that the cell shows and no other, and keeps the annotations on it. No text removes it. */
export function setText(table: TermTable, iri: Iri, column: Column, text: string): Result<Change> {
  const values = valuesIn(table, iri, column);
  const [shown] = values;
  if (!shown) {
    const axiom = text === '' ? undefined : newValue(table, iri, column, text);
    const fault = axiom && 'value' in axiom && datatypeFault(axiom.value);
    return fault ? refuse(fault) : ok({ added: axiom ? [axiom] : [] });
  }
  // One triple is several axioms where it is annotated several times.
  const same = values.filter(({ property, value }) => property === shown.property && value === shown.value);
  const axioms = same.flatMap(({ axiom }) => axiom ?? []);
  if (axioms.length < same.length) return refuse(OUTSIDE_OWL);
  if (text === '' && same.length < values.length) {
    return refuse('This cell holds several texts. Remove one in the inspector, or type over the first.');
  }
  if (text === '') return ok({ removed: axioms });
  const value = retyped(text, shown.value);
  const fault = datatypeFault(value);
  return fault ? refuse(fault) : ok({ replaced: axioms.map((axiom) => [axiom, withValue(axiom, value)]) });
}

/** Whether a cell says yes. Undefined if it says neither yes nor no. */
export function readYesNo(text: string): boolean | undefined {
  if (/^(y|yes|true|1|x|✓|retired|deprecated|ja|oui|wahr|vrai)$/i.test(text)) return true;
  return /^(|n|no|false|0|-|nein|non|falsch|faux)$/i.test(text) ? false : undefined;
}

export function setRetired(table: TermTable, iri: Iri, text: string): Result<Change> {
  const wanted = readYesNo(text);
  if (wanted === undefined) return refuse(`“${text}” is neither yes nor no.`);
  if (wanted === isRetired(table, iri)) return ok({});
  const values = valuesIn(table, iri, { field: 'retired' });
  const removed = values.flatMap(({ axiom }) => axiom ?? []);
  if (removed.length < values.length) return refuse(OUTSIDE_OWL);
  return ok({ removed, added: wanted ? [table.assert(iri, owl('deprecated'), literal('true', xsd('boolean')))] : [] });
}
