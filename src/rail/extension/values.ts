import { capital } from '../../base/wording';
import { isLiteral, languageOf, lexicalOf, type Term, tagged } from '../../rdf/term';
import { Question } from '../exchange/source';
import { type Draft, Refusal } from '../graph/draft';
import type { Reader } from '../graph/reader';
import type { OwnField } from './extension';
import { ownKindText, shownFieldsOf } from './kinds';
import { type LiteralRange, literalText, readLiteral } from './literals';
import { familyTargets, makeTarget, Targets, targetName } from './targets';

/** What a form holds for one value: a term that is there or was picked, or the text that was typed in its place. */
export interface OwnEntry {
  readonly term?: Term | undefined;
  readonly text?: string | undefined;
}

/** Any value of a field in words, whether it fits the field or not. */
export function valueText(g: Reader, { range }: OwnField, value: Term): string {
  if (isLiteral(value)) return literalText(value);
  return targetName(g, range.type === 'link' ? range : { choices: [] }, value);
}

export const valuesText = (g: Reader, node: Term, field: OwnField): string =>
  g
    .objects(node, field.id)
    .map((value) => valueText(g, field, value))
    .join('; ');

/** "set point: -18.5", for each own field that has a value. */
export const ownFactTexts = (g: Reader, node: Term): string[] =>
  shownFieldsOf(g, node)
    .filter(({ id }) => g.outgoing(node).has(id))
    .map((field) => `${capital(field.label)}: ${valuesText(g, node, field)}`);

/** Its own kind and values, to search in. */
export const ownSearchText = (g: Reader, node: Term): string =>
  [ownKindText(g, node), ...shownFieldsOf(g, node).map((field) => valuesText(g, node, field))].join(' ');

/** A form cannot ask which of two readings is meant, so it says how to type one that is clear. */
function howToSettle({ option }: Question, text: string): string {
  if (option === 'decimal')
    return `Type ${text.replace(',', '')} or ${text.replace(',', '.')}, since “${text}” could be either.`;
  if (option === 'dateOrder')
    return `Type the date like 2026-05-04, since “${text}” could be day-first or month-first.`;
  return `The clocks change at ${text}. Add the offset from UTC, like +02:00.`;
}

/** In a form, a point is always the decimal mark. */
function readTyped(range: LiteralRange, text: string, label: string, zone: string): Term {
  try {
    return readLiteral(range, text, label, { zone, decimal: text.includes(',') ? undefined : 'point' });
  } catch (failure) {
    throw failure instanceof Question ? new Refusal(howToSettle(failure, text.trim())) : failure;
  }
}

/** Why this text cannot be a value of the field. */
export function typingProblem({ range, label }: OwnField, text: string, zone: string): string | undefined {
  try {
    if (range.type !== 'link' && text.trim()) readTyped(range, text, label, zone);
    return undefined;
  } catch (failure) {
    if (failure instanceof Refusal) return failure.message;
    throw failure;
  }
}

function termOf(draft: Draft, field: OwnField, { term, text }: OwnEntry, zone: string): Term | undefined {
  const { range, label } = field;
  if (text === undefined) return term;
  if (text.trim() === '') return undefined;
  if (range.type !== 'link') {
    const value = readTyped(range, text, label, zone);
    const language = term && range.type === 'text' && languageOf(term);
    return language ? tagged(lexicalOf(value), language) : value;
  }
  const [known, rival] = new Targets(draft, range).named(text);
  if (rival) throw new Refusal(`More than one is called “${text}”. Pick it from the list.`);
  if (known) return known;
  if (familyTargets(draft, range).named(text).length > 0) {
    throw new Refusal(`“${text}” is not of the kind “${range.makes?.noun}”. Change its kind first.`);
  }
  return makeTarget(draft, range, text.trim(), zone);
}

/** Makes these the field's values. Typed times and new places are in `zone`. */
export function setOwnValues(
  draft: Draft,
  node: Term,
  field: OwnField,
  entries: readonly OwnEntry[],
  zone: string,
): void {
  draft.set(
    node,
    field.id,
    entries.flatMap((entry) => termOf(draft, field, entry, zone) ?? []),
  );
}
