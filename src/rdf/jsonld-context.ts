import type { Graph } from './graph';
import { safeIri } from './ntriples-writer';
import { compact, expand, type Prefixes } from './prefixes';
import { compareText, datatypeOf, type Iri, isLiteral } from './term';

interface TermDefinition {
  readonly '@id'?: string;
  readonly '@reverse'?: string;
  readonly '@type'?: string;
  /** Only `@set`, which keeps a single value in an array. */
  readonly '@container'?: string;
}

/** The part of JSON-LD contexts that the writer knows: prefixes, keyword aliases, and flat term definitions. */
export type JsonLdContext = Readonly<Record<string, string | number | TermDefinition>>;

export interface Key {
  readonly name: string;
  readonly predicate: Iri;
  /** `@id`, `@vocab` or a datatype. */
  readonly coercion?: string | undefined;
  readonly many?: boolean;
  readonly rank: number;
}

/** A context turned round: from IRIs to the words for them. */
export interface Wording {
  readonly context: JsonLdContext;
  readonly reverseKeys: readonly Key[];
  keyword(keyword: string): string;
  key(predicate: Iri): Key;
  /** For an `@id`. */
  reference(iri: Iri): string;
  /** Where a term of the context may stand for the IRI. */
  word(iri: Iri): string;
}

const isNamespace = (value: unknown): value is string => typeof value === 'string' && /[#/:]$/.test(value);

export function wording(given: JsonLdContext, offered: Prefixes, graph: Graph): Wording {
  const own = Object.fromEntries(
    Object.entries(given).filter((entry): entry is [string, string] => isNamespace(entry[1])),
  );
  const full = (name: string) => expand(name, own) ?? name;
  // A reader would take `geo:52,4` for a prefixed name if `geo` were a prefix.
  const schemes = schemesIn(graph);
  const extra = Object.entries(offered).filter(
    ([name, base]) => name && isNamespace(base) && !Object.hasOwn(given, name),
  );
  const prefixes = Object.fromEntries(
    [...Object.entries(own), ...extra.sort(([a], [b]) => compareText(a, b))].filter(([name]) => !schemes.has(name)),
  );
  const known = new Map<Iri, string>();
  const reference = (iri: Iri) => {
    const name = known.get(iri) ?? compact(iri, prefixes) ?? safeIri(iri);
    known.set(iri, name);
    return name;
  };
  const respell = (name: string) => (name.startsWith('@') ? name : reference(full(name)));

  const terms: [string, JsonLdContext[string]][] = [];
  const keys = new Map<Iri, Key>();
  const reverseKeys: Key[] = [];
  for (const [name, value] of Object.entries(given)) {
    if (isNamespace(value)) continue;
    if (typeof value === 'number') {
      terms.push([name, value]);
      continue;
    }
    const definition = typeof value === 'string' ? { '@id': value } : value;
    const respelt = Object.fromEntries(Object.entries(definition).map(([key, text]) => [key, respell(text)]));
    terms.push([name, typeof value === 'string' ? respell(value) : respelt]);
    const key = {
      name,
      predicate: full(definition['@reverse'] ?? definition['@id'] ?? name),
      coercion: definition['@type'] && full(definition['@type']),
      many: definition['@container'] === '@set',
      rank: terms.length,
    };
    if (definition['@reverse']) reverseKeys.push(key);
    else if (!keys.has(key.predicate)) keys.set(key.predicate, key);
  }
  return {
    context: { ...prefixes, ...Object.fromEntries(terms) },
    reverseKeys,
    reference,
    keyword: (keyword) => keys.get(keyword)?.name ?? keyword,
    key: (predicate) => keys.get(predicate) ?? { name: reference(predicate), predicate, rank: terms.length + 1 },
    word: (iri) => keys.get(iri)?.name ?? reference(iri),
  };
}

function schemesIn(graph: Graph): Set<string> {
  const schemes = new Set<string>();
  const note = (term: string) => {
    const iri = isLiteral(term) ? datatypeOf(term) : term;
    const colon = iri.indexOf(':');
    if (!iri.startsWith('//', colon + 1)) schemes.add(iri.slice(0, colon));
  };
  for (const [subject] of graph.nodes()) for (const triple of graph.about(subject)) triple.forEach(note);
  return schemes;
}
