import { ok, type Result, refuse } from '../../base/result';
import { listed } from '../../base/wording';
import { namespaceOf } from '../../graphol/iri';
import { typedIri } from '../../graphol/names';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { closure } from '../forms/schema';
import { nameIn, parentIris, parentText } from './cells';
import { findTerms, looseKey } from './find-terms';
import type { KnownRow } from './new-rows';
import { type Change, KIND_TITLES, type RowKind, type TermTable } from './table';

const PROPERTIES: readonly RowKind[] = ['role', 'attribute', 'annotation-property', 'rdf-property'];

function parentKinds(table: TermTable, kind: RowKind): readonly RowKind[] {
  if (kind === 'individual') return table.noun === 'code' ? ['individual'] : ['concept'];
  if (kind === 'rdf-property') return PROPERTIES;
  return PROPERTIES.includes(kind) ? [kind, 'rdf-property'] : [kind];
}

/** Resolves the parents that cells name. Rows that the same edit adds count, and so do the parents that it sets. */
export class ParentEdits {
  private readonly chosen = new Map<Iri, readonly Iri[]>();
  private readonly news: ReadonlyMap<string, KnownRow>;

  constructor(
    private readonly table: TermTable,
    rows: readonly KnownRow[],
    private readonly renamed: ReadonlyMap<Iri, Iri>,
  ) {
    const spellings = ({ iri, cells }: KnownRow) => [
      ...cells.filter(({ column }) => column.field === 'label').map(({ text }) => looseKey(text)),
      ...cells.filter(({ column }) => column.field === 'code').map(({ text }) => looseKey(text)),
      ...[localName(iri), nameIn(table, iri), iri].map(looseKey),
    ];
    const keysOf = (row: KnownRow) => {
      const next = renamed.get(row.iri);
      return next ? [looseKey(nameIn(table, next))] : row.isNew ? spellings(row) : [];
    };
    this.news = new Map(rows.flatMap((row) => keysOf(row).map((key) => [key, row])));
  }

  private find(text: string, row: KnownRow): Result<Iri> {
    const { table } = this;
    const kinds = parentKinds(table, row.kind);
    const present = parentIris(table, row.iri).find((iri) => parentText(table, iri) === text);
    if (present) return ok(present);
    const fits = (iri: Iri) => table.kindsOf(iri).some((kind) => kinds.includes(kind));
    const exact = findTerms(table, text, ['name'], fits);
    const fresh = this.news.get(looseKey(text));
    if (exact.length === 0 && fresh && kinds.includes(fresh.kind)) return ok(fresh.iri);
    const [found, ...more] = findTerms(
      table,
      text,
      ['name', 'code', 'localName', 'looseName', 'number', 'label'],
      fits,
    );
    if (found && more.length === 0) return ok(found);
    if (found) return refuse(`“${text}” could be ${listed([found, ...more].map((iri) => nameIn(table, iri)))}.`);

    // A term of another vocabulary is named in full, so that it is no slip of the finger.
    const typed = table.noun === 'term' && text.includes(':') ? typedIri(text, table) : undefined;
    if (typed && !typed.ok) return typed;
    const isForeign = typed && !table.knownNamespaces.includes(namespaceOf(typed.value));
    if (isForeign && table.kindsOf(typed.value).length === 0) return typed;
    const noun = table.noun === 'code' ? 'code' : KIND_TITLES[kinds[0] ?? row.kind].toLowerCase();
    return refuse(`There is no ${noun} “${text}”.`);
  }

  /** The parents that a cell names, which are separated by commas, semicolons, bars or lines. */
  read(row: KnownRow, text: string): Result<Iri[]> {
    const whole = this.find(text, row);
    if (text !== '' && whole.ok) return ok([whole.value]);
    const parents = new Set<Iri>();
    for (const name of text.match(/<[^>]*>|[^,;|\n\s][^,;|\n]*/g) ?? []) {
      const found = this.find(name.trim(), row);
      if (!found.ok) return found;
      parents.add(found.value);
    }
    return ok([...parents]);
  }

  /** Notes what a row's parents will be, so that a circle is judged on the outcome of the whole edit. */
  choose(row: KnownRow, parents: readonly Iri[]): void {
    this.chosen.set(row.iri, parents);
  }

  private isUnder(start: Iri, ancestor: Iri): boolean {
    return closure([start], (iri) => this.chosen.get(iri) ?? parentIris(this.table, iri)).has(ancestor);
  }

  /** The change that gives the row the parents that were chosen for it. */
  change(row: KnownRow): Result<Change> {
    const result = this.checkedChange(row, this.chosen.get(row.iri) ?? []);
    if (!result.ok) this.chosen.delete(row.iri);
    return result;
  }

  private checkedChange(row: KnownRow, wanted: readonly Iri[]): Result<Change> {
    const { table } = this;
    const name = (iri: Iri) => nameIn(table, this.renamed.get(iri) ?? iri);
    const before = table.parentsOf(row.iri);
    const added = wanted.filter((iri) => !before.some((parent) => parent.iri === iri));
    const removed = before.filter(({ iri }) => !wanted.includes(iri));
    if (added.length + removed.length === 0) return ok({});
    if (row.kind === 'value-domain') return refuse('OWL gives a datatype no parent.');

    const isTyping = row.kind === 'individual' && table.noun === 'term';
    const below = isTyping ? undefined : added.find((iri) => this.isUnder(iri, row.iri));
    if (below) return refuse(`${name(row.iri)} cannot go under ${name(below)}: that would make a circle.`);
    const fixed = removed.find(({ statement }) => !statement.axiom);
    if (fixed) {
      return refuse(
        `${name(row.iri)} is under ${name(fixed.iri)} by an axiom that says more than that. Change that axiom in the inspector or on its diagram.`,
      );
    }
    return ok(table.link({ ...row, hasParents: wanted.length > 0 }, added, removed));
  }
}
