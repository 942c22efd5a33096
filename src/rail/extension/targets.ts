import { addTo } from '../../base/memo';
import { capital } from '../../base/wording';
import { isBlank, isLiteral, type Term } from '../../rdf/term';
import { rdf, rdfs } from '../../rdf/vocabulary';
import { guessUnit, identifyOrName } from '../fleet/edits';
import { bareNumber } from '../fleet/numbers';
import { guessVehicle, readStock, stockKindOf } from '../fleet/stock';
import { addType } from '../fleet/type-edits';
import { typeName } from '../fleet/vehicle-type';
import { type Draft, Refusal } from '../graph/draft';
import { membersOf, nameOf, type Reader, textOf, typesOf } from '../graph/reader';
import { readRun } from '../journey/run';
import { readLine } from '../network/line';
import { companyName } from '../places/company';
import { addCompany, addPlace } from '../places/edits';
import { readPlace } from '../places/place';
import { describe } from '../rules/describe';
import type { Choice } from '../states/kinds';
import { clockText } from '../time/format';
import { org, t } from '../vocabulary';
import { extensionOf, type Family, type LinkRange } from './extension';
import { byLabel, labelKey, nameInWords, statedLabel } from './labels';
import { conceptsIn } from './link-ranges';
import { literalText } from './literals';
import { FAMILIES, FAMILY_CLASSES } from './railway-terms';
import { setClasses } from './set-classes';

// What a link leads to, by the names that an operator knows.

export function familyOf(g: Reader, node: Term): Family | undefined {
  const types = typesOf(g, node);
  return FAMILIES.find((family) => FAMILY_CLASSES[family].some((type) => types.includes(type)));
}

interface Naming {
  readonly name: string;
  /** What tells it from another of that name. */
  readonly detail?: string | undefined;
}

function namingOf(g: Reader, node: Term): Naming {
  switch (familyOf(g, node)) {
    case 'run': {
      const { numbers, title, date, departure, zone } = readRun(g, node);
      return {
        name: (numbers[0] ?? title) + (date ? ` of ${date}` : ''),
        detail: departure && clockText(departure, zone),
      };
    }
    case 'place': {
      const { name, code } = readPlace(g, node);
      return { name, detail: code };
    }
    case 'vehicle':
    case 'unit':
      return { name: readStock(g, node).label };
    case 'company':
      return { name: companyName(g, node), detail: textOf(g, node, org('identifier')) };
    case 'line':
      return { name: readLine(g, node).name };
    case 'type':
      return { name: typeName(g, node) };
    case 'state':
      return { name: capital(describe(g, node)) };
    case undefined: {
      const name = statedLabel(g, node) ?? nameOf(g, node) ?? textOf(g, node, t('hasDesignation'));
      const isGenerated = isBlank(node) || typesOf(g, node).some((type) => type.startsWith(t()));
      return { name: name ?? (isGenerated ? capital(describe(g, node)) : nameInWords(node)) };
    }
  }
}

/** The name of any value of a link, also of one that is outside its range. */
export function targetName(g: Reader, { choices }: Pick<LinkRange, 'choices'>, value: Term): string {
  if (isLiteral(value)) return literalText(value);
  return choices.find((choice) => choice.value === value)?.label ?? namingOf(g, value).name;
}

/** The things that a link can lead to, to pick from and to find by name. */
export class Targets {
  /** Where two have one name, each label adds a detail such as a code. */
  readonly choices: readonly Choice[];
  private readonly labels: ReadonlyMap<Term, string>;
  private readonly byName = new Map<string, Term[]>();

  constructor(g: Reader, range: Pick<LinkRange, 'choices' | 'classes' | 'schemes'>) {
    const named = new Set(range.choices.map(({ value }) => value));
    const inData = new Set([
      ...membersOf(g, ...range.classes),
      ...range.schemes.flatMap((each) => conceptsIn(g, each)),
    ]);
    const members = [...inData].filter((id) => !named.has(id)).map((id) => ({ id, ...namingOf(g, id) }));
    for (const { value, label } of range.choices) this.add(value, label);
    for (const { id, name } of members) this.add(id, name);

    const choices = members.map(({ id, name, detail }) => {
      if (!detail) return { value: id, label: name };
      const full = `${name} (${detail})`;
      this.add(id, full);
      return { value: id, label: this.named(name).length > 1 ? full : name };
    });
    this.choices = [...range.choices, ...choices.sort(byLabel)];
    this.labels = new Map(this.choices.map(({ value, label }) => [value, label]));
  }

  /** A vehicle's or a load unit's number is found however it is spaced. */
  private static keyOf(name: string): string {
    return /^(\d{12}|[A-Z]{4}\d{7})$/.test(bareNumber(name)) ? bareNumber(name) : labelKey(name);
  }

  add(id: Term, name: string): void {
    addTo(this.byName, Targets.keyOf(name), id);
  }

  labelOf(id: Term): string | undefined {
    return this.labels.get(id);
  }

  /** All that go by this name. */
  named(name: string): readonly Term[] {
    return this.byName.get(Targets.keyOf(name)) ?? [];
  }
}

/** The members of the family in which a link makes things, of whatever kind they are. */
export const familyTargets = (g: Reader, { makes }: LinkRange): Targets =>
  new Targets(g, { choices: [], schemes: [], classes: makes?.family ? FAMILY_CLASSES[makes.family] : [] });

/** Makes a thing in a link's range from its name alone. A place is made in `zone`. */
export function makeTarget(draft: Draft, { makes }: LinkRange, name: string, zone: string | undefined): Term {
  if (!makes) throw new Refusal(`Nothing is called “${name}”.`);
  const { type, family } = makes;
  const own = extensionOf(draft).kinds.find(({ id }) => id === type);
  let node: Term;
  if (family === 'place') node = addPlace(draft, { name, zone });
  else if (family === 'company') node = addCompany(draft, name);
  else if (family === 'type') node = addType(draft, name);
  else if (family === 'vehicle' || family === 'unit') {
    const guess = family === 'unit' ? guessUnit : guessVehicle;
    node = draft.create(family);
    identifyOrName(draft, node, stockKindOf(own?.base ?? type) ?? guess(name), name);
  } else {
    node = draft.create('item');
    draft.setText(node, rdfs('label'), name);
  }
  if (own) setClasses(draft, node, { own: [own] });
  else draft.add(node, rdf('type'), type);
  return node;
}
