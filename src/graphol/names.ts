import { ok, type Result, refuse } from '../base/result';
import { capital } from '../base/wording';
import { compact, expand, localName } from '../rdf/prefixes';
import { type Iri, isLiteral, languageOf, lexicalOf } from '../rdf/term';
import { owl, rdfs, skos, xsd } from '../rdf/vocabulary';
import { isValidIri, type Namespaces, resolveName } from './iri';
import type { Flag, Model, TermFacts, TermKind } from './model';

export interface NameStyle {
  readonly by: 'name' | 'prefixed' | 'label';
  /** Of the labels; the model's own if left out. */
  readonly language?: string;
}

/** All that a drawing needs to know about terms. */
export interface Look {
  readonly nameOf: (iri: Iri) => string;
  readonly flagsOf: (iri: Iri) => readonly Flag[];
  readonly isRetired: (iri: Iri) => boolean;
  /** The title of the module that a borrowed term belongs to. */
  readonly lenderOf?: (iri: Iri) => string | undefined;
  /** What tells a term from its namesake in another namespace, where it has one. */
  readonly homeOf?: (iri: Iri) => string | undefined;
}

export const LABELS = [rdfs('label'), skos('prefLabel')];
export const DEFINITIONS = [skos('definition'), rdfs('comment')];

const textsOf = (facts: TermFacts | undefined, properties: readonly Iri[]): string[] =>
  (facts?.annotations ?? [])
    .filter(({ property, value }) => properties.includes(property) && isLiteral(value))
    .map(({ value }) => value);

export const labelsOf = (facts: TermFacts | undefined): string[] => textsOf(facts, LABELS);

export const definitionOf = (facts: TermFacts | undefined, language: string): string | undefined =>
  DEFINITIONS.map((property) => textIn(textsOf(facts, [property]), language)).find(Boolean);

/** In that language, else in a variety of it, else in none, else in English. */
function textIn(texts: readonly string[], language: string): string | undefined {
  const wanted = language.toLowerCase();
  const find = (fits: (tag: string) => boolean) => texts.find((text) => fits(languageOf(text)?.toLowerCase() ?? ''));
  const best =
    find((tag) => tag === wanted) ??
    find((tag) => tag.split('-')[0] === wanted.split('-')[0]) ??
    find((tag) => tag === '') ??
    find((tag) => tag.split('-')[0] === 'en');
  return best && lexicalOf(best).replace(/\s+/g, ' ');
}

export function lookOf(
  { terms, prefixes, language }: Pick<Model, 'terms' | 'prefixes' | 'language'>,
  style: NameStyle = { by: 'name' },
  factsOf = (iri: Iri): TermFacts | undefined => terms[iri],
): Look {
  return {
    nameOf(iri) {
      if (style.by === 'prefixed') return compact(iri, prefixes) ?? iri;
      return (style.by === 'label' && textIn(labelsOf(factsOf(iri)), style.language ?? language)) || localName(iri);
    },
    flagsOf: (iri) => factsOf(iri)?.flags ?? [],
    isRetired: (iri) =>
      factsOf(iri)?.annotations?.some(
        ({ property, value }) => property === owl('deprecated') && /^(true|1)$/i.test(lexicalOf(value).trim()),
      ) ?? false,
  };
}

/** A full IRI, a prefixed name, or words, which become one name in the default namespace; a class's with a capital. */
export function typedIri(typed: string, model: Namespaces, kind?: TermKind): Result<Iri> {
  const text = typed.trim();
  if (text === '') return refuse('Type a name.');
  const full = /^<(.*)>$/.exec(text)?.[1] ?? expand(text, model.prefixes) ?? text;
  if (full !== text || /^([a-z][\w+.-]*:\/\/|urn:|mailto:|tag:)/i.test(text)) {
    return isValidIri(full) ? ok(full) : refuse('An IRI starts with a scheme, and has no spaces, quotes or brackets.');
  }
  if (/^(www\.|[\w-]+(\.[\w-]+)*\.[a-z]{2,}\/)/i.test(text)) return refuse('Start a web address with https://.');
  const prefix = /^([^:]+):/.exec(text)?.[1];
  if (prefix)
    return refuse(`There is no prefix “${prefix}”. Add it under “IRI, prefixes and imports”, or type the full IRI.`);
  const name = text.replace(/^:/, '').replace(/\s+(.)/gu, (_, letter: string) => letter.toUpperCase());
  if (name === '' || /[<>"{}|^`\\#]/.test(name))
    return refuse('A name cannot be empty, or hold # < > " { } | ^ ` or \\.');
  if (kind === 'value-domain' && DATATYPES.includes(xsd(name))) return ok(xsd(name));
  return ok(resolveName(kind === 'concept' && /\s/.test(text) ? capital(name) : name, model));
}

export const DATATYPES: readonly Iri[] = [
  ...`string boolean integer decimal double float dateTime dateTimeStamp date time duration anyURI nonNegativeInteger
    positiveInteger nonPositiveInteger negativeInteger long int short byte unsignedLong unsignedInt unsignedShort
    unsignedByte gYear normalizedString token language Name NCName NMTOKEN hexBinary base64Binary`
    .split(/\s+/)
    .map((name) => xsd(name)),
  rdfs('Literal'),
  owl('real'),
  owl('rational'),
];
