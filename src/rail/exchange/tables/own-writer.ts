import { byIdentity } from '../../../base/memo';
import { firstFew } from '../../../base/wording';
import type { Graph } from '../../../rdf/graph';
import { type Iri, isLiteral, languageOf, type Term } from '../../../rdf/term';
import { rdf } from '../../../rdf/vocabulary';
import { extensionOf, type LinkRange, type OwnField } from '../../extension/extension';
import { fieldsOf, ownKindsOf } from '../../extension/kinds';
import { nameInWords } from '../../extension/labels';
import { literalText, readLiteral } from '../../extension/literals';
import { isAmbiguous } from '../../extension/numbers';
import { isOwnTerm } from '../../extension/railway-terms';
import { Targets } from '../../extension/targets';
import { valueText } from '../../extension/values';
import { Refusal } from '../../graph/draft';
import { withSuperclasses } from '../../graph/reader';
import { Question } from '../source';
import type { OwnColumn } from './layout';
import { joinValues, OWN_KIND, valuesInCell } from './own-columns';

/** A literal as a cell spells it. A fourth decimal keeps 1.125 from being read as 1125. */
export function literalCell({ range }: OwnField, value: Term): string {
  const text = literalText(value);
  return range.type === 'number' && isAmbiguous(text) ? `${text}0` : text;
}

const MOST_NAMED = 8;

function listed(labels: Iterable<string>): string {
  const all = [...new Set(labels)].sort().map((label) => `“${label}”`);
  return firstFew(all, MOST_NAMED);
}

/** Fills the own columns of one export, and keeps account of what they hold, to say what they do not. */
export class OwnWriter {
  /** For each thing, its classes and properties that are in a cell. */
  private readonly written = new Map<Term, Set<Iri>>();
  /** The labels of the fields with a cell that would not be read as what it stands for. */
  private readonly inexact = new Set<string>();
  private readonly targets = byIdentity((range: LinkRange) => new Targets(this.graph, range));

  constructor(private readonly graph: Graph) {}

  cell(node: Term, { key }: OwnColumn): string {
    return key === OWN_KIND.key ? this.kindCell(node) : this.fieldCell(node, key);
  }

  /** What the cells so far leave out of these things' own classes and values, as parts of a list. */
  leftOut(nodes: Iterable<Term>): string[] {
    const { kinds, fields } = extensionOf(this.graph);
    const classes = new Set<Iri>();
    const properties = new Set<Iri>();
    for (const node of nodes) {
      const links = this.graph.outgoing(node);
      const written = this.written.get(node);
      for (const type of links.get(rdf('type')) ?? []) if (!written?.has(type)) classes.add(type);
      for (const predicate of links.keys()) if (!written?.has(predicate)) properties.add(predicate);
    }
    const labelOf = (term: Iri) => [...kinds, ...fields].find(({ id }) => id === term)?.label ?? nameInWords(term);
    const inSomeCell = new Set([...this.written.values()].flatMap((terms) => [...terms]));
    const lost = [...properties].filter(isOwnTerm);
    const parts: [string, Iterable<string>][] = [
      ['which things are of the kind', [...classes].filter(isOwnTerm).map(labelOf)],
      ['the values of', lost.filter((term) => !inSomeCell.has(term)).map(labelOf)],
      ['some values of', lost.filter((term) => inSomeCell.has(term)).map(labelOf)],
      ['the exact reading of some values of', this.inexact],
    ];
    return parts.flatMap(([what, labels]) => (listed(labels) ? `${what} ${listed(labels)}` : []));
  }

  private note(node: Term, terms: readonly Iri[]): void {
    this.written.set(node, new Set([...(this.written.get(node) ?? []), ...terms]));
  }

  private kindCell(node: Term): string {
    const kinds = ownKindsOf(this.graph, node);
    this.note(
      node,
      withSuperclasses(
        this.graph,
        kinds.map(({ id }) => id),
      ),
    );
    return joinValues(kinds.map(({ label }) => label).sort());
  }

  private fieldCell(node: Term, property: Iri): string {
    const values = this.graph.objects(node, property);
    if (values.length === 0) return '';
    const applying = fieldsOf(this.graph, node).find(({ id }) => id === property);
    const field = applying ?? extensionOf(this.graph).fields.find(({ id }) => id === property);
    if (!field) return '';
    this.note(node, [property]);

    const texts = values.map((value) => this.text(field, value));
    const cell = field.single ? texts.join('; ') : joinValues(texts.toSorted());
    const isWhole = cell === cell.trim() && !cell.includes('\r') && valuesInCell(field, cell).length === values.length;
    const isExact = isWhole && values.every((value, at) => this.readsBack(field, value, texts[at] ?? ''));
    if (!applying || !isExact) this.inexact.add(field.label);
    return cell;
  }

  private text(field: OwnField, value: Term): string {
    if (isLiteral(value)) return literalCell(field, value);
    if (field.range.type !== 'link') return valueText(this.graph, field, value);
    // Reading the name makes the thing again, with this class.
    if (field.range.makes) this.note(value, [field.range.makes.type]);
    return this.targets(field.range).labelOf(value) ?? valueText(this.graph, field, value);
  }

  private readsBack(field: OwnField, value: Term, text: string): boolean {
    const { range, label } = field;
    if (text === '') return false;
    if (range.type === 'link') return this.targets(range).named(text).join() === value;
    try {
      const read = readLiteral(range, text, label, {});
      return isLiteral(value) && literalCell(field, read) === text && languageOf(read) === languageOf(value);
    } catch (failure) {
      if (failure instanceof Refusal || failure instanceof Question) return false;
      throw failure;
    }
  }
}
