import type { Facet } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { CALENDAR_FAMILIES, type Datatype } from './datatypes';
import { compare, plus } from './rational';
import { isOfType, type Value, valueOfLiteral } from './values';

export interface Limit {
  readonly name: string;
  readonly value: Value;
  readonly pattern?: RegExp;
}

/** One value, or a datatype narrowed by facets. */
export type Range = { readonly value: Value } | { readonly type: Datatype; readonly limits: readonly Limit[] };

const ORDERS: Readonly<Record<string, readonly number[]>> = {
  minInclusive: [0, 1],
  minExclusive: [1],
  maxInclusive: [-1, 0],
  maxExclusive: [-1],
};
const LENGTHS: Readonly<Record<string, readonly number[]>> = { length: [0], minLength: [0, 1], maxLength: [-1, 0] };
const ORDERED = ['real', 'float', 'double', ...CALENDAR_FAMILIES];
export const MEASURED = ['text', 'anyURI', 'hexBinary', 'base64Binary'];
export const ZONE_SPREAD = 14n * 3600n;

/** Undefined for a facet that this datatype does not have, or whose value does not fit it. */
export function limitOf({ family }: Datatype, facet: Facet): Limit | undefined {
  const [name, value] = [localName(facet.facet), valueOfLiteral(facet.value)];
  if (typeof value === 'string') return undefined;
  if (Object.hasOwn(ORDERS, name))
    return ORDERED.includes(family) && value.family === family ? { name, value } : undefined;
  if (Object.hasOwn(LENGTHS, name))
    return MEASURED.includes(family) && value.family === 'real' && value.level === 0 ? { name, value } : undefined;
  if (value.text === undefined || (family !== 'text' && family !== 'anyURI')) return undefined;
  const pattern =
    name === 'pattern' ? schemaPattern(value.text) : name === 'langRange' ? languageRange(value.text) : undefined;
  return pattern && { name, value, pattern };
}

const languageRange = (range: string) =>
  range === '*' ? /./ : /^[a-z\d-]+$/i.test(range) ? new RegExp(`^${range}(-|$)`, 'i') : undefined;

const ESCAPES: Readonly<Record<string, string>> = { '\\d': '\\p{Nd}', '\\D': '\\P{Nd}', '\\-': '\\x2d' };
const CLASSES: Readonly<Record<string, string>> = { '\\w': '\\p{L}\\p{M}\\p{N}\\p{S}', '\\s': ' \\t\\n\\r' };

/** An XML Schema pattern is anchored, and `^` and `$` are plain characters in it. Class subtraction is not read. */
function schemaPattern(source: string): RegExp | undefined {
  const inClass = (text: string) => text.replace(/\\./g, (escaped) => ESCAPES[escaped] ?? CLASSES[escaped] ?? escaped);
  const translated = source.replace(/\\.|\[(\\.|[^\]\\])*\]|[$^]/g, (token) => {
    if (token.length === 1) return `\\${token}`;
    return CLASSES[token] ? `[${CLASSES[token]}]` : inClass(token);
  });
  try {
    return /\\[WS]/.test(source) ? undefined : new RegExp(`^(?:${translated})$`, 'u');
  } catch {
    return undefined;
  }
}

/** Undefined where the two have no order: NaN, or a time without a zone that lies close to one with a zone. */
function order(a: Value, b: Value): number | undefined {
  if (a.float !== undefined && b.float !== undefined) return a.float === b.float ? 0 : Math.sign(a.float - b.float);
  if (!a.position || !b.position) return undefined;
  if (a.family === 'real' || a.level === b.level) return compare(a.position, b.position);
  const [early, late] = [
    compare(plus(a.position, -ZONE_SPREAD), b.position),
    compare(plus(a.position, ZONE_SPREAD), b.position),
  ];
  return early === late ? early : undefined;
}

function meets(value: Value, { name, value: bound, pattern }: Limit): boolean | undefined {
  if (pattern) {
    const subject = name === 'pattern' ? value.text : value.language;
    return subject === undefined ? undefined : pattern.test(subject);
  }
  const lengths = LENGTHS[name];
  if (lengths) return lengths.includes(Math.sign((value.length ?? 0) - Number(bound.position?.top)));
  return ORDERS[name]?.includes(order(value, bound) ?? Number.NaN);
}

/** Undefined where `value` stands for many, and a pattern may hold for some of them. */
export function contains(range: Range, value: Value): boolean | undefined {
  if ('value' in range)
    return value.key !== undefined && range.value.family === value.family && range.value.key === value.key;
  if (!isOfType(value, range.type)) return false;
  const met = range.limits.map((limit) => meets(value, limit));
  return met.includes(false) ? false : met.includes(undefined) ? undefined : true;
}
