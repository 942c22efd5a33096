import { addTo, byIdentity } from '../../../base/memo';
import { firstFew } from '../../../base/wording';
import { type Iri, isLiteral, type Term } from '../../../rdf/term';
import { extensionOf, type LinkRange, type OwnField, type OwnKind } from '../../extension/extension';
import { fieldsOf, fieldsOfClasses, kindsIn, ownKindsOf } from '../../extension/kinds';
import { labelKey } from '../../extension/labels';
import { choiceNamed, oneOfText, unfit } from '../../extension/literals';
import { setClasses } from '../../extension/set-classes';
import { familyTargets, makeTarget, Targets, targetName } from '../../extension/targets';
import { Refusal } from '../../graph/draft';
import { readRun } from '../../journey/run';
import { zoneOf } from '../../places/place';
import type { Intake } from '../intake';
import type { TableKind } from './layout';
import { isPlaceholder, LiteralColumn } from './own-cells';
import { OWN_KIND, splitValues, TABLE_FAMILIES, valuesInCell } from './own-columns';
import { literalCell } from './own-writer';

// A row's own cells are read in three steps. `check` refuses the row before anything is made of it. `take` gives the
// thing its kinds at once, and keeps its values. `finish` writes those after every sheet of the file is read, since a
// link may name something that only a later row or sheet brings.

/** The cells of a row's own columns that are not empty, by the columns' keys. */
export type OwnCells = Readonly<Record<string, string>>;

export interface OwnRow {
  readonly where: string;
  readonly own: OwnCells;
}

interface Pending {
  readonly node: Term;
  readonly where: string;
  readonly cell: string;
}

const MOST_NAMED = 5;

const listed = (items: readonly string[]) => firstFew(items, MOST_NAMED);

/** Reads the own columns of one sheet. An empty cell leaves what is there. */
export class OwnReader {
  private readonly pending = new Map<Iri, Pending[]>();
  private readonly columns = new Map<Iri, LiteralColumn>();
  private readonly followers: (() => void)[] = [];
  private readonly codes = byIdentity((range: LinkRange) => new Targets(this.intake.draft, range));

  constructor(
    private readonly intake: Intake,
    private readonly table: TableKind,
    private readonly rows: readonly (OwnRow & { readonly stored: OwnCells })[],
  ) {}

  kindNamed(text: string): OwnKind | undefined {
    return this.allKinds().find(({ label }) => labelKey(label) === labelKey(text));
  }

  /** The own kinds that a row names. */
  kinds({ own }: OwnRow): OwnKind[] {
    const cell = own[OWN_KIND.key] ?? '';
    return (this.kindNamed(cell) ? [cell] : splitValues(cell)).map((text) => {
      const kind = this.kindNamed(text);
      if (!kind) throw unfit(OWN_KIND.heading, oneOfText(this.allKinds()), text);
      return kind;
    });
  }

  /** Refuses a row with a cell that its field cannot take. */
  check(row: OwnRow, kinds = this.kinds(row)): void {
    const { draft } = this.intake;
    const ofKinds = fieldsOfClasses(
      draft,
      kinds.map(({ id }) => id),
    );
    for (const [key, cell] of Object.entries(row.own)) {
      const [field, other] =
        [ofKinds, extensionOf(draft).fields]
          .map((fields) => fields.filter(({ id }) => id === key))
          .find((entries) => entries.length > 0) ?? [];
      // Where it depends on the thing's class what the field takes, `finish` decides.
      if (!field || other) continue;
      // Any zone will do to tell whether it is a time. The thing's own is known only later.
      for (const text of this.textsIn(field, cell)) this.readClosed(field, text, 'UTC');
    }
  }

  /** `setKinds` is for things whose railway class may have to change with their own. */
  take(node: Term, row: OwnRow, kinds = this.kinds(row), setKinds?: () => void): void {
    const { draft, notes } = this.intake;
    const ids = (some: readonly OwnKind[]) =>
      some
        .map(({ id }) => id)
        .sort()
        .join();
    if (kinds.length > 0 && ids(kinds) !== ids(ownKindsOf(draft, node))) {
      if (setKinds) setKinds();
      else setClasses(draft, node, { own: kinds });
      this.countChange(node);
      notes.push(...draft.notes.splice(0).map((note) => `In ${row.where}: ${note}`));
    }
    for (const [key, cell] of Object.entries(row.own)) {
      if (key !== OWN_KIND.key) addTo(this.pending, key, { node, where: row.where, cell });
    }
  }

  /** For work that needs the values to be written. */
  whenFinished(work: () => void): void {
    this.followers.push(work);
  }

  finish(): void {
    for (const [property, cells] of this.pending) {
      const label = extensionOf(this.intake.draft).fields.find(({ id }) => id === property)?.label;
      const made: string[] = [];
      const replaced: string[] = [];
      const finder = byIdentity((range: LinkRange) => this.finder(range, made));
      const leftOut = new Map<string, string[]>();
      for (const each of cells) {
        try {
          const change = this.write(property, each, finder);
          if (change) replaced.push(`${change} in ${each.where}`);
        } catch (failure) {
          if (!(failure instanceof Refusal)) throw failure;
          addTo(leftOut, failure.message, each.where);
        }
      }
      const { notes } = this.intake;
      const guesses = [...(this.columns.get(property)?.guesses ?? [])];
      for (const [reason, rows] of leftOut)
        notes.push(`The cell under “${label}” is left out in ${listed(rows)}. ${reason}`);
      if (made.length > 0) notes.push(`Under “${label}”, these were not known and are made: ${listed(made)}.`);
      if (replaced.length > 0) notes.push(`Under “${label}”, ${listed(replaced)}.`);
      if (guesses.length > 0) notes.push(`By the other numbers under “${label}”, this reads ${listed(guesses)}.`);
    }
    for (const work of this.followers) work();
  }

  /** A dash or “n/a” is no value, except as text or as a code of the field's list. */
  private textsIn(field: OwnField, cell: string): string[] {
    const { range } = field;
    const isCode = (text: string) => 'choices' in range && choiceNamed(range.choices, text) !== undefined;
    return valuesInCell(field, cell).filter((text) => range.type === 'text' || !isPlaceholder(text) || isCode(text));
  }

  allKinds(): OwnKind[] {
    return kindsIn(this.intake.draft, ...TABLE_FAMILIES[this.table]);
  }

  private countChange(node: Term): void {
    if (this.intake.draft.graph.outgoing(node).size > 0) this.intake.count('changed value');
  }

  private columnOf(field: OwnField): LiteralColumn {
    const known = this.columns.get(field.id);
    if (known) return known;
    const texts = this.rows.flatMap(({ own }) => valuesInCell(field, own[field.id] ?? ''));
    const stored = new Set(this.rows.flatMap((row) => row.stored[field.id] ?? []));
    const column = new LiteralColumn(this.intake.options, texts, stored);
    this.columns.set(field.id, column);
    return column;
  }

  private zoneAt(node: Term): string | undefined {
    const { draft, options } = this.intake;
    return (this.table === 'timetable' ? readRun(draft, node).zone : zoneOf(draft, node)) ?? options.zone;
  }

  /** A literal, or a value of a code list. Undefined for any other link, whose targets are not all known yet. */
  private readClosed(field: OwnField, text: string, zone: string | undefined): Term | undefined {
    const { range, label } = field;
    if (range.type !== 'link') return this.columnOf(field).read(field, range, text, zone);
    if (!range.isCodeList) return undefined;
    const codes = this.codes(range);
    const [code, rival] = codes.named(text);
    if (!code || rival) throw unfit(label, oneOfText(codes.choices), text);
    return code;
  }

  /** Finds things in a link's range by name, and makes those that are new. Their names go in `news`. */
  private finder(range: LinkRange, news: string[]): (name: string) => Term {
    const { draft, options } = this.intake;
    const inRange = new Targets(draft, range);
    // A place that a timetable has just brought is of no own kind yet, and must not be made twice.
    const inFamily = familyTargets(draft, range);
    return (name) => {
      const [known, rival] = inRange.named(name).length > 0 ? inRange.named(name) : inFamily.named(name);
      if (rival) throw new Refusal(`More than one is called “${name}”.`);
      if (known) return known;
      const made = makeTarget(draft, range, name, options.zone);
      inRange.add(made, name);
      news.push(`“${name}”`);
      this.intake.count(range.makes?.noun ?? 'item');
      return made;
    };
  }

  /** Gives what it replaced, in words. */
  private write(
    property: Iri,
    { node, cell }: Pending,
    finder: (range: LinkRange) => (name: string) => Term,
  ): string | undefined {
    const { draft } = this.intake;
    const old = draft.objects(node, property);
    const applying = fieldsOf(draft, node).find(({ id }) => id === property);
    const field =
      applying ?? (old.length > 0 ? extensionOf(draft).fields.find(({ id }) => id === property) : undefined);
    if (!field && isPlaceholder(cell)) return undefined;
    if (!field) throw new Refusal(`That kind has no such field. Name one that has it under “${OWN_KIND.heading}”.`);
    const { range } = field;
    const spelling = (value: Term) =>
      isLiteral(value)
        ? literalCell(field, value)
        : targetName(draft, range.type === 'link' ? range : { choices: [] }, value);

    const zone = range.type === 'moment' ? this.zoneAt(node) : undefined;
    const texts = this.textsIn(field, cell);
    if (texts.length === 0) return undefined;
    // A value that the cell only repeats stays as it is, with its language or its datatype.
    const values = texts.flatMap((text) => {
      const same = old.filter((value) => spelling(value) === text);
      if (same.length > 0) return same;
      return (
        (range.type === 'link' && !range.isCodeList ? finder(range)(text) : this.readClosed(field, text, zone)) ?? []
      );
    });
    draft.set(node, property, values);
    if (draft.objects(node, property).join() !== old.join()) this.countChange(node);
    if (old.every((value) => values.includes(value))) return undefined;
    return `“${old.map(spelling).join('; ')}” becomes “${values.map(spelling).join('; ')}”`;
  }
}
