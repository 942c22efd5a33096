import { ok, type Result, refuse } from '../../base/result';
import { datatypeOf, type Iri, languageOf, literal, type Term, tagged } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';

const GUESSES: readonly (readonly [RegExp, string])[] = [
  [/^-?(0|[1-9]\d*)$/, 'integer'],
  [/^-?\d+\.\d+$/, 'decimal'],
  [/^(true|false)$/, 'boolean'],
  [/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/, 'dateTime'],
];

/** This text with the language or the datatype that the value had; a new value takes the datatype that it looks like. */
export function retyped(text: string, before?: Term): Term {
  if (before === undefined) return literal(text, xsd(GUESSES.find(([pattern]) => pattern.test(text))?.[1] ?? 'string'));
  const language = languageOf(before);
  return language ? tagged(text, language) : literal(text, datatypeOf(before));
}

export const isLanguageTag = (text: string): boolean => /^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$/.test(text);

/** A value as it was typed. Without a datatype or a language, it takes the datatype that it looks like. */
export function typedValue(text: string, datatype: Iri | undefined, language: string): Result<Term> {
  if (text.trim() === '') return refuse('Type a value.');
  const isText = !datatype || datatype === xsd('string') || datatype === rdf('langString');
  if (isText && (language || datatype === rdf('langString'))) {
    return isLanguageTag(language) ? ok(tagged(text, language)) : refuse('It needs a language, as en or de-CH.');
  }
  return ok(datatype ? literal(isText ? text : text.trim(), datatype) : retyped(text));
}
