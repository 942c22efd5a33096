import type { Iri } from './term';
import { owl, rdf, rdfs, xsd } from './vocabulary';

/** Namespaces by prefix, without the colon; the empty prefix is the default one. */
export type Prefixes = Readonly<Record<string, Iri>>;

export const standardPrefixes: Prefixes = { owl: owl(), rdf: rdf(), rdfs: rdfs(), xsd: xsd() };

const LETTER = 'A-Za-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u3001-\\uD7FF';
const TAIL = `(?:[${LETTER}0-9_.-]*[${LETTER}0-9_-])?`;
const PREFIX = new RegExp(`^(?:[${LETTER}]${TAIL})?$`);
const LOCAL = new RegExp(`^(?:[${LETTER}0-9_]${TAIL})?$`);

export const isPrefixName = (name: string): boolean => PREFIX.test(name);

/** `prefix:name` by the longest namespace that leaves a name which Turtle can hold unescaped. */
export function compact(iri: Iri, prefixes: Prefixes): string | undefined {
  let best: string | undefined;
  let length = 0;
  for (const [prefix, base] of Object.entries(prefixes)) {
    const better = base.length > length || (base.length === length && best !== undefined && prefix < best);
    if (better && iri.startsWith(base) && isPrefixName(prefix) && LOCAL.test(iri.slice(base.length))) {
      best = prefix;
      length = base.length;
    }
  }
  return best === undefined ? undefined : `${best}:${iri.slice(length)}`;
}

/** The IRI of `prefix:name`, if the prefix is known. */
export function expand(name: string, prefixes: Prefixes): Iri | undefined {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, colon);
  return colon >= 0 && Object.hasOwn(prefixes, prefix) ? prefixes[prefix] + name.slice(colon + 1) : undefined;
}

/** What follows the last `#`, `/` or `:`; the whole IRI when nothing does. */
export const localName = (iri: Iri): string => /[^#/:]+$/.exec(iri)?.[0] ?? iri;
