import { ok, type Result, refuse } from '../../base/result';
import { listed } from '../../base/wording';
import { expand } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { nameIn } from './cells';
import { headingOf } from './columns';
import { type Clue, findTerms } from './find-terms';
import { type CellEdit, type RowEdit, readKind, textFor } from './new-rows';
import type { TermTable } from './table';

/** Finds the term that each row of a file is about, or that it is a new one. */
export class RowMatcher {
  /** The matches that are guesses, a sentence each. */
  readonly notes: string[] = [];
  private readonly terms: ReadonlySet<Iri>;
  private readonly given = new Map<string, { readonly text: string; readonly where: string | undefined }>();
  /** The file went out from this table, so an IRI that the table lacks was renamed or deleted since. */
  private readonly isOwnFile: boolean;

  constructor(
    private readonly table: TermTable,
    rows: readonly RowEdit[],
  ) {
    this.terms = new Set(table.rows);
    this.isOwnFile = rows.some((row) => this.terms.has(this.iriFor(textFor(row, 'iri') ?? '')));
  }

  private iriFor(text: string): Iri {
    return /^<(.*)>$/.exec(text)?.[1] ?? (this.terms.has(text) ? text : (expand(text, this.table.prefixes) ?? text));
  }

  private byIri(row: RowEdit, text: string): Result<Iri | undefined> {
    const { noun } = this.table;
    const iri = this.iriFor(text);
    if (this.terms.has(iri)) return ok(iri);
    const isWhole = textFor(row, noun === 'code' ? 'code' : 'kind') !== undefined;
    if (isWhole && !this.isOwnFile) return ok(undefined);
    return refuse(
      `No ${noun} has the IRI ${iri}. It may have been renamed or deleted. To add a ${noun}, leave its IRI empty.`,
    );
  }

  private byText(row: RowEdit): Result<Iri | undefined> {
    const { table, terms } = this;
    const kind = readKind(textFor(row, 'kind') ?? '');
    const isRow = (iri: Iri) => terms.has(iri);
    const isOfKind = (iri: Iri) => isRow(iri) && (!kind || table.kindsOf(iri).includes(kind));
    function by(text: string, clues: readonly Clue[]): Result<Iri | undefined> {
      const found = findTerms(table, text, clues, isOfKind);
      if (found.length < 2) return ok(found[0]);
      return refuse(`“${text}” could be ${listed(found.map((iri) => nameIn(table, iri)))}. Give its IRI.`);
    }

    const name = textFor(row, 'name');
    if (name) {
      const [exact] = findTerms(table, name, ['name'], isRow);
      return exact ? ok(exact) : by(name, ['localName', 'looseName']);
    }
    const code = textFor(row, 'code');
    if (code) return by(code, ['code', 'number']);
    const labels = row.cells.filter(({ column, text }) => column.field === 'label' && text !== '');
    for (const [at, { text }] of labels.entries()) {
      const found = by(text, ['label', 'looseName']);
      if (found.ok && found.value && at > 0) {
        this.notes.push(`${row.where} is taken for ${nameIn(table, found.value)}, by “${text}” alone.`);
      }
      if (!found.ok || found.value) return found;
    }
    return ok(undefined);
  }

  /** Several rows may be about one term, as with a sheet for each language, unless they differ on a cell. */
  private newCells(iri: Iri, where: string | undefined, cells: readonly CellEdit[]): Result<CellEdit[]> {
    const keyOf = ({ column }: CellEdit) => `${iri} ${headingOf(column)}`;
    for (const cell of cells) {
      const earlier = this.given.get(keyOf(cell));
      if (!earlier || earlier.text === cell.text) continue;
      return refuse(`${earlier.where} gives ${nameIn(this.table, iri)} another ${headingOf(cell.column)}.`);
    }
    const fresh = cells.filter((cell) => !this.given.has(keyOf(cell)));
    for (const cell of fresh) this.given.set(keyOf(cell), { text: cell.text, where });
    return ok(fresh);
  }

  match(row: RowEdit): Result<RowEdit> {
    const given = textFor(row, 'iri');
    const found = given ? this.byIri(row, given) : this.byText(row);
    if (!found.ok) return found;
    const iri = found.value;
    if (iri === undefined) return ok(row);
    // Only beside an IRI is another name a new name. A term cannot be without a name or a kind, so those are never emptied.
    const wanted = row.cells.filter(({ column: { field }, text }) => {
      if (field === 'iri') return false;
      if (field === 'name') return given !== undefined && text !== '';
      return field !== 'kind' || text !== '';
    });
    const cells = this.newCells(iri, row.where, wanted);
    return cells.ok ? ok({ ...row, iri, cells: cells.value }) : cells;
  }
}
