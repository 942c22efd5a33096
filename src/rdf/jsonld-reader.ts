import jsonld from 'jsonld';
import { DEFAULT_BASE, type RdfDocument, TripleCollector } from './collector';
import { isRecord } from './json';
import { isPrefixName } from './prefixes';
import { lineAt, ReadError } from './read-error';
import { xsd } from './vocabulary';

/** The library respells every `xsd:double`. Under this name one passes through as it was written. */
const DOUBLE_AS_WRITTEN = 'urn:x-railgraph:double';

/** The library's warnings for input that it drops, and the detail that names it. */
const DROPPED: Record<string, string> = {
  'invalid property': 'property',
  'relative @id reference': 'id',
  'relative subject reference': 'subject',
  'relative predicate reference': 'predicate',
  'relative object reference': 'object',
  'blank node predicate': 'property',
};

/** `json` is `text`, parsed. A context that is named by its address is never fetched: it must be among `contexts`. */
export async function readJsonLd(
  text: string,
  json: unknown,
  contexts: ReadonlyMap<string, unknown> = new Map(),
): Promise<RdfDocument> {
  const lineOf = (word: unknown) => {
    const at = typeof word === 'string' ? text.indexOf(JSON.stringify(word)) : -1;
    return at < 0 ? undefined : lineAt(text, at);
  };
  const dropped = new Set<string>();
  let missing: string | undefined;
  const options = {
    base: DEFAULT_BASE,
    documentLoader: async (url: string) => {
      const document = contexts.get(url) ?? contexts.get(url.slice(url.lastIndexOf('/') + 1));
      if (document) return { documentUrl: url, document };
      missing = url;
      throw new Error(url);
    },
    eventHandler: ({ event }: JsonLdEvent) => {
      const name = event.details[DROPPED[event.code] ?? ''];
      if (typeof name === 'string') dropped.add(name);
    },
  };
  const collector = new TripleCollector(text);
  try {
    const expanded = await jsonld.expand(json, options);
    keepSpelling(expanded, languageSpellings(text));
    for (const quad of await jsonld.toRDF(expanded, { ...options, skipExpansion: true })) {
      const double = quad.object.datatype?.value === DOUBLE_AS_WRITTEN;
      collector.add(double ? { ...quad, object: { ...quad.object, datatype: { value: xsd('double') } } } : quad);
    }
  } catch (failure) {
    if (missing) {
      const name = missing.startsWith(DEFAULT_BASE) ? missing.slice(DEFAULT_BASE.length) : missing;
      const advice = 'Open the context file together with it, or paste the context into "@context".';
      throw new ReadError(`Its context, ${name}, is not in the file, and nothing is fetched. ${advice}`, lineOf(name));
    }
    if (failure instanceof ReadError || !(failure instanceof Error)) throw failure;
    const details = 'details' in failure && isRecord(failure.details) ? failure.details : {};
    throw new ReadError(failure.message, lineOf(details.term ?? details.value ?? details.keyword));
  }
  const names = [...dropped].map((name) => `"${name}" (line ${lineOf(name) ?? 1})`);
  if (collector.triples.length === 0 && names.length > 0) {
    throw new ReadError(`It is JSON, but no "@context" gives its keys a meaning, starting with ${names[0]}.`);
  }
  const notes =
    names.length > 0 ? [`Left out, because its "@context" gives them no meaning: ${names.join(', ')}.`] : [];
  return { triples: collector.triples, prefixes: prefixesOf(json), notes };
}

/** Expansion lower-cases language tags; this finds how the file spells them. */
function languageSpellings(text: string): Map<string, string> {
  const tags = Array.from(text.matchAll(/"([a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{2,8})+)"/g), (match) => match[1] ?? '');
  return new Map(tags.map((tag) => [tag.toLowerCase(), tag]));
}

function keepSpelling(value: unknown, languages: ReadonlyMap<string, string>): void {
  if (isRecord(value) && '@value' in value) {
    if (value['@type'] === xsd('double') && typeof value['@value'] === 'string') value['@type'] = DOUBLE_AS_WRITTEN;
    const language = value['@language'];
    if (typeof language === 'string') value['@language'] = languages.get(language) ?? language;
  } else if (typeof value === 'object' && value !== null) {
    for (const child of Object.values(value)) keepSpelling(child, languages);
  }
}

function prefixesOf(json: unknown): Record<string, string> {
  const contexts = isRecord(json) ? [json['@context']].flat().filter(isRecord) : [];
  const isPrefix = (entry: [string, unknown]): entry is [string, string] =>
    isPrefixName(entry[0]) && typeof entry[1] === 'string' && /^\w+:.*[#/]$/.test(entry[1]);
  return Object.fromEntries(contexts.flatMap((context) => Object.entries(context).filter(isPrefix)));
}

interface JsonLdEvent {
  readonly event: { readonly code: string; readonly details: Record<string, unknown> };
}
