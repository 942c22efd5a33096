import { ok, type Result, refuse } from '../../base/result';
import { listed } from '../../base/wording';
import { expand } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { nameIn } from './cells';
import { type Clue, findTerms } from './find-terms';
import { type RowEdit, readKind, textFor } from './new-rows';
import type { TermTable } from './table';

/** Finds the term that each row of a file is about, or that it is a new one. No two rows may be about one term. */
export function rowMatcher(table: TermTable): (row: RowEdit) => Result<RowEdit> {
  const rows = new Set(table.rows);
  const seen = new Map<Iri, string | undefined>();

  function single(text: string, found: readonly Iri[]): Result<Iri | undefined> {
    if (found.length < 2) return ok(found[0]);
    return refuse(`“${text}” could be ${listed(found.map((iri) => nameIn(table, iri)))}. Give its IRI.`);
  }

  function byIri(row: RowEdit, text: string): Result<Iri | undefined> {
    const iri = /^<(.*)>$/.exec(text)?.[1] ?? (rows.has(text) ? text : (expand(text, table.prefixes) ?? text));
    if (rows.has(iri)) return ok(iri);
    // A file that went out before a rename still has the old IRI, so only a row that says what it is makes a term.
    const isWhole = textFor(row, table.noun === 'code' ? 'code' : 'kind') !== undefined;
    return isWhole ? ok(undefined) : refuse(`No ${table.noun} has the IRI ${iri}.`);
  }

  function byText(row: RowEdit): Result<Iri | undefined> {
    const kind = readKind(textFor(row, 'kind') ?? '');
    const isRow = (iri: Iri) => rows.has(iri);
    const isOfKind = (iri: Iri) => isRow(iri) && (!kind || table.kindsOf(iri).includes(kind));
    const by = (text: string, clues: readonly Clue[]) => single(text, findTerms(table, text, clues, isOfKind));

    const name = textFor(row, 'name');
    if (name) {
      const [exact] = findTerms(table, name, ['name'], isRow);
      return exact ? ok(exact) : by(name, ['localName', 'looseName']);
    }
    const code = textFor(row, 'code');
    if (code) return by(code, ['code']);
    const labels = row.cells.filter(({ column, text }) => column.field === 'label' && text !== '');
    const results = labels.map(({ text }) => by(text, ['label', 'looseName']));
    return results.find((result) => !result.ok || result.value) ?? ok(undefined);
  }

  return (row) => {
    const given = textFor(row, 'iri');
    const found = given ? byIri(row, given) : byText(row);
    if (!found.ok) return found;
    const iri = found.value;
    if (iri === undefined) return ok(row);
    if (seen.has(iri)) return refuse(`${seen.get(iri)} is about ${nameIn(table, iri)} too.`);
    seen.set(iri, row.where);
    // Only beside an IRI is another name a new name. A term cannot be without a name or a kind, so those are never emptied.
    const cells = row.cells.filter(({ column: { field }, text }) => {
      if (field === 'iri') return false;
      if (field === 'name') return given !== undefined && text !== '';
      return field !== 'kind' || text !== '';
    });
    return ok({ ...row, iri, cells });
  };
}
