import { ok, type Result, refuse } from '../../base/result';
import { capital } from '../../base/wording';
import { namespaceOf } from '../../graphol/iri';
import { typedIri } from '../../graphol/names';
import { isBuiltIn } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { nameIn } from './cells';
import type { Column, Field } from './columns';
import { looseKey } from './find-terms';
import { KIND_TITLES, type RowKind, type TermTable } from './table';

export interface CellEdit {
  readonly column: Column;
  readonly text: string;
}

/** What was typed, pasted or read for one row. */
export interface RowEdit {
  /** Undefined for a row to add. */
  readonly iri: Iri | undefined;
  readonly cells: readonly CellEdit[];
  /** The kind of a row to add, where no cell gives one. */
  readonly kind?: RowKind;
  /** Its place in a file, such as "Row 7". */
  readonly where?: string;
}

export interface KnownRow extends RowEdit {
  readonly iri: Iri;
  readonly kind: RowKind;
  readonly isNew: boolean;
}

const OTHER_NAMES: Readonly<Record<string, RowKind>> = {
  objectproperty: 'role',
  dataproperty: 'attribute',
  datatypeproperty: 'attribute',
  namedindividual: 'individual',
};

export function readKind(text: string): RowKind | undefined {
  const key = looseKey(text.replace(/^(owl|rdfs):|\.$/gi, ''));
  const kinds = Object.keys(KIND_TITLES) as RowKind[];
  return kinds.find((kind) => looseKey(KIND_TITLES[kind]) === key) ?? new Map(Object.entries(OTHER_NAMES)).get(key);
}

/** The kind that a cell asks for, which has to be one of OWL's. */
export function kindToAdd(text: string): Result<RowKind> {
  const kind = readKind(text);
  if (kind && kind !== 'rdf-property') return ok(kind);
  return refuse(`“${text}” is not one of Class, Property, Attribute, Individual, Datatype and Annotation property.`);
}

export const textFor = ({ cells }: Pick<RowEdit, 'cells'>, field: Field): string | undefined =>
  cells.find(({ column, text }) => column.field === field && text !== '')?.text;

/** Free text as one name: "Tank wagon (heated)" gives TankWagonHeated for a class, and tankWagonHeated for a property. */
export function nameFromWords(text: string, kind: RowKind): string {
  const [first = '', ...others] = text.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
  const isProperty = kind !== 'concept' && kind !== 'individual' && kind !== 'value-domain';
  const start = isProperty ? first.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase()) : capital(first);
  return start + others.map(capital).join('');
}

/** A name that is made of a code or a label takes a number where it is taken. */
function madeUpIri(table: TermTable, edit: RowEdit, kind: RowKind, isTaken: (iri: Iri) => boolean): Result<Iri> {
  const code = textFor(edit, 'code')
    ?.replace(/[^\p{L}\p{N}_]+/gu, '-')
    .replace(/^-|-$/g, '');
  const name = code ? table.codePrefix + code : nameFromWords(textFor(edit, 'label') ?? '', kind);
  if (name === '')
    return refuse(
      table.noun === 'code' ? 'A new row needs a code, a label or a name.' : 'A new row needs a name or a label.',
    );
  let iri = table.namespace + name;
  for (let copy = 2; isTaken(iri); copy++) iri = `${table.namespace}${name}-${copy}`;
  return ok(iri);
}

export const isUsed = (table: TermTable, iri: Iri): boolean =>
  table.kindsOf(iri).length > 0 || table.statements.about(iri).length > 0;

/** Gives a row to add its IRI and its kind. `taken` holds the IRIs of the other rows that the edit adds. */
export function newRow(table: TermTable, edit: RowEdit, taken: ReadonlySet<Iri>): Result<KnownRow> {
  const kindText = textFor(edit, 'kind');
  const usual = table.noun === 'code' ? 'individual' : (edit.kind ?? 'concept');
  const chosen = kindText ? kindToAdd(kindText) : ok(usual);
  if (!chosen.ok) return chosen;
  const kind = chosen.value;

  const name = textFor(edit, 'name');
  const given = textFor(edit, 'iri') ?? name;
  const typed = given
    ? typedIri(given, table, kind === 'concept' ? kind : undefined)
    : madeUpIri(table, edit, kind, (iri) => taken.has(iri) || isUsed(table, iri));
  if (!typed.ok) return typed;

  const iri = typed.value;
  if (isBuiltIn(iri)) return refuse(`${localName(iri)} is a term of OWL itself.`);
  const canJoin = table.noun === 'code' && table.kindsOf(iri).join() === 'individual' && !table.rows.includes(iri);
  if (taken.has(iri) || (isUsed(table, iri) && !canJoin))
    return refuse(`There is a term ${nameIn(table, iri)} already.`);
  const fault = table.faultOfNew?.(iri);
  if (fault) return refuse(fault);

  const cells = edit.cells.filter(({ column, text }) => text !== '' && !['iri', 'name', 'kind'].includes(column.field));
  // A name that is typed as words is the label too.
  const labelColumn = table.columns.find(({ field }) => field === 'label');
  const label =
    labelColumn && name?.includes(' ') && !textFor(edit, 'label') ? [{ column: labelColumn, text: name }] : [];
  return ok({ ...edit, iri, kind, isNew: true, cells: [...cells, ...label] });
}

/** The IRI that a new text in a name cell stands for. A bare name stays in the term's namespace. */
export function renamedIri(table: TermTable, iri: Iri, text: string): Result<Iri> {
  const kind = table.kindsOf(iri)[0] === 'concept' ? 'concept' : undefined;
  return typedIri(text, { prefixes: table.prefixes, namespace: namespaceOf(iri) }, kind);
}
