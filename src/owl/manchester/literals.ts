import { datatypeOf, type Iri, languageOf, lexicalOf, literal } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { Literal } from '../axiom';

/** The values that need no quotes. The first group is the value's text. */
const BARE: readonly (readonly [RegExp, Iri])[] = [
  [/^([+-]?\d+)$/, xsd('integer')],
  [/^([+-]?\d*\.\d+)$/, xsd('decimal')],
  [/^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)[fF]$/, xsd('float')],
  [/^([+-]?(?:\d+(?:\.\d+)?|\.\d+)[eE][+-]?\d+)$/, xsd('double')],
  [/^(true|false)$/, xsd('boolean')],
];

/** The number or boolean that a word is, if it is one. */
export function bareLiteral(word: string): Literal | undefined {
  for (const [pattern, datatype] of BARE) {
    const text = pattern.exec(word)?.[1];
    if (text !== undefined) return literal(text, datatype);
  }
  return undefined;
}

/** What is between the quotes of a text or a label. */
export const unquote = (text: string): string => text.slice(1, -1).replace(/\\(["'\\])/g, '$1');

export const quoteLabel = (label: string): string => `'${label.replace(/['\\]/g, '\\$&')}'`;

/** Whole numbers and decimals go bare, unless other programs would then read another spelling. */
const isPlainNumber = (value: Literal) =>
  /^-?(0|[1-9]\d{0,8})(\.\d+)?$/.test(lexicalOf(value)) && bareLiteral(lexicalOf(value)) === value;

export function writeLiteral(value: Literal, datatypeName: (iri: Iri) => string): string {
  if (isPlainNumber(value)) return lexicalOf(value);
  const text = `"${lexicalOf(value).replace(/["\\]/g, '\\$&')}"`;
  if (languageOf(value)) return `${text}@${languageOf(value)}`;
  return datatypeOf(value) === xsd('string') ? text : `${text}^^${datatypeName(datatypeOf(value))}`;
}
