import { lexicalOf, literal, type Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import type { Reader } from '../graph/reader';
import { rg } from '../vocabulary';
import { amountOf, CHARACTERISTICS, type ValueKey, type Values, wholeLiteral } from './characteristics';
import { CLIMATES, type CodeList, coded, conceptLabel, conceptNamed, ETCS_LEVELS, GAUGES, NOISE } from './code-lists';
import { setValues } from './type-edits';

export interface Restriction {
  readonly code: string;
  readonly meaning: string;
  /** The value that it follows from; a stated one has none. */
  readonly source?: ValueKey;
}

/** Codes that end in the value itself. */
const AMOUNTS: readonly (readonly [code: string, ValueKey, (n: number) => string])[] = [
  ['1.1', 'radius', (n) => `No curve tighter than ${n} m`],
  ['1.3', 'speed', (n) => `No faster than ${n} km/h`],
  ['1.4', 'coupled', (n) => `At most ${n} units coupled`],
];

const numbered = (key: ValueKey, list: CodeList, start: string, first: number, endings: string) =>
  endings.split(' ').map((ending, i) => ({ code: `${start}.${first + i}`, key, value: coded(list, ending) }));

/** Codes that stand for one value of a list. */
const FIXED = [
  ...numbered('gauge', GAUGES, '2.2', 3, '20 30 40 50 60 70'),
  ...numbered('noise', NOISE, '2.7', 1, '2-7-1 2-7-2 2-7-3 2-7-4 2-7-5 2-7-6 2-7-7'),
  ...numbered('climate', CLIMATES, '3.1', 1, '10 20 30 40'),
  { code: '2.3', key: 'etcs' as const, value: coded(ETCS_LEVELS, 'None') },
];
const VARIABLE_GAUGES: Readonly<Record<string, readonly string[]>> = { '2.2.1': ['30', '40'], '2.2.2': ['30', '70'] };

/** Codes for a whole list, whose value is named after the code. The longer of two like codes comes first. */
const FAMILIES: readonly (readonly [code: string, ValueKey, RegExp])[] = [
  ['2.1', 'profile', /^2\.1(\.|$)/],
  ['2.2', 'gauge', /^2\.2$/],
  ['2.4.20', 'voice', /^2\.4\.20$/],
  ['2.4.21', 'data', /^2\.4\.21$/],
  ['2.4', 'etcs', /^2\.4(\.1\d)?$/],
  ['2.5.1xx', 'protection', /^2\.5\.1/],
  ['2.5.2xx', 'radio', /^2\.5\.2/],
  ['2.7', 'noise', /^2\.7$/],
  ['3.1', 'climate', /^3\.1$/],
];

export const STATED: Readonly<Record<string, string>> = {
  '4.1': 'Use is limited in time',
  '4.2': 'Use is limited by a condition',
  '4.3': 'Local, historical or tourist use only',
  '5.1': 'Has a recording device on board',
};

/** The codes that follow from a mode's values, and those that are stated, in the order of their codes. */
export function restrictionsOf(g: Reader, values: Values, stated: readonly string[] = []): Restriction[] {
  const amounts = AMOUNTS.flatMap(([start, source, say]) => {
    const n = amountOf(values[source]);
    return n === undefined ? [] : [{ code: `${start}.${n}`, meaning: say(n), source }];
  });
  const named = FAMILIES.flatMap(([family, source]) => {
    const { label, list } = CHARACTERISTICS[source];
    return values[source].map((value) => ({
      code: FIXED.find((each) => each.value === value)?.code ?? family,
      meaning: `${label}: ${list && conceptLabel(g, list, value)}`,
      source,
    }));
  });
  const others = stated.map((text) => {
    const [code = '', ...words] = text.split(' ');
    return { code, meaning: words.join(' ') || (STATED[code] ?? 'Kept as it was given') };
  });
  return [...amounts, ...named, ...others].sort((a, b) => a.code.localeCompare(b.code, 'en', { numeric: true }));
}

/** A code begins the text, a line or a list item, or follows a colon or another code; the words after it are its own. */
const CODE = /(?<![\w.]|(?:evel|FR-|ersion) ?)[1-5]\.\d(?:\.(?:\d+|[12]xx))?(?!\w|\.\d|\s*(?:kV|Hz|t\b))/g;

function valuesFor(code: string, words: string): [ValueKey, Term[]] | undefined {
  const fixed = FIXED.find((each) => each.code === code);
  if (fixed) return [fixed.key, [fixed.value]];
  const variable = VARIABLE_GAUGES[code];
  if (variable) return ['gauge', variable.map((ending) => coded(GAUGES, ending))];
  const amount = AMOUNTS.find(([start]) => code === start || code.startsWith(`${start}.`));
  const n = amount && Number(code.slice(4) || /\d+/.exec(words)?.[0]);
  if (amount && n) return [amount[1], wholeLiteral(n)];
  const key = FAMILIES.find(([, , pattern]) => pattern.test(code))?.[1];
  const list = key && CHARACTERISTICS[key].list;
  if (!key || !list) return undefined;
  const name = words.slice(words.lastIndexOf(':') + 1);
  const value =
    (name.trim() && conceptNamed(list, name)) || (key === 'voice' || key === 'data' ? coded(list, '10') : '');
  return value ? [key, [value]] : undefined;
}

/** The values that a pasted list of codes sets, and the codes that set none, with their words. */
export function readCodes(text: string): { values: Partial<Values>; stated: string[] } {
  const found = [...text.matchAll(CODE)];
  const values: Partial<Record<ValueKey, Term[]>> = {};
  const stated: string[] = [];
  found.forEach(({ 0: code, index }, i) => {
    const next = found[i + 1]?.[0];
    const after = text.slice(index + code.length, found[i + 1]?.index);
    const words = after.replace(/^[\s.:,;–-]+|[\s:,;]+$/g, '').replace(/\s+/g, ' ');
    // The register puts a heading before its codes: "3.1 Climatic zone: 3.1.1 T1".
    if (next?.startsWith(`${code}.`) && /:\s*$/.test(after)) return;
    const [key, terms] = valuesFor(code, words) ?? [];
    if (key && terms) values[key] = [...new Set([...(CHARACTERISTICS[key].list ? (values[key] ?? []) : []), ...terms])];
    else stated.push(STATED[code] ? code : `${code} ${words}`.trim());
  });
  return { values, stated };
}

/** Sets the values on a type or a mode. What sets no value is stated on the authorisation. */
export function applyCodes(draft: Draft, node: Term, authorisation: Term | undefined, text: string): void {
  const { values, stated } = readCodes(text);
  if (Object.keys(values).length + stated.length === 0)
    throw new Refusal('There is no code like 1.1.150 in this text.');
  if (stated.length > 0 && !authorisation)
    throw new Refusal(`${stated[0]} sets no value, so it is kept with an authorisation. Add one first.`);
  setValues(draft, node, values);
  for (const code of stated) if (authorisation) draft.add(authorisation, rg('statedRestriction'), literal(code));
}

export function withdrawCode(draft: Draft, authorisation: Term, code: string): void {
  const kept = draft
    .objects(authorisation, rg('statedRestriction'))
    .filter((text) => lexicalOf(text).split(' ')[0] !== code);
  draft.set(authorisation, rg('statedRestriction'), kept);
}
