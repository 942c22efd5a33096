import { blankNodes, MAX_NESTING } from './blank-nodes';
import type { Graph } from './graph';
import { type JsonLdContext, type Key, wording } from './jsonld-context';
import type { Prefixes } from './prefixes';
import {
  compareText,
  datatypeOf,
  type Iri,
  isBlank,
  isLiteral,
  languageOf,
  lexicalOf,
  type Term,
  tripleKey,
} from './term';
import { owl, rdf, xsd } from './vocabulary';

/** How a graph is arranged as JSON. No choice here can change the triples that it holds. */
export interface JsonLdLayout {
  /** Keys are written in its order. A `@reverse` term nests the nodes that point at this one. */
  readonly context?: JsonLdContext;
  /** The nodes that come first in `@graph`, and never nest. */
  readonly roots?: (graph: Graph) => readonly Term[];
  /** Whether this predicate's objects nest: in the first place that they occur, or as a copy in every place. */
  readonly nests?: (predicate: Iri) => 'once' | 'always' | undefined;
  /** The same objects, in the order to write them. */
  readonly order?: (graph: Graph, subject: Term, predicate: Iri, objects: readonly Term[]) => readonly Term[];
}

type Json = string | number | boolean | Json[] | { [key: string]: Json };

/** Compact JSON-LD with its context inline, holding exactly the graph's triples; the same graph gives the same text. */
export function writeJsonLd(graph: Graph, layout: JsonLdLayout = {}, prefixes: Prefixes = {}): string {
  const words = wording(layout.context ?? {}, prefixes, graph);
  const blanks = blankNodes(graph);
  const roots = new Set(layout.roots?.(graph) ?? graph.subjects(rdf('type'), owl('Ontology')));
  const written = new Set<Term>();
  const saidInReverse = new Set<string>();
  const id = (term: Term) => (isBlank(term) ? blanks.label(term) : words.reference(term));
  const fresh = (term: Term, depth: number) => !written.has(term) && !roots.has(term) && depth < MAX_NESTING;

  function literalValue(term: Term, coercion: string | undefined): Json {
    const [text, datatype, language] = [lexicalOf(term), datatypeOf(term), languageOf(term)];
    if (language) return { '@value': text, '@language': language };
    if (coercion === undefined || coercion === datatype) {
      if (datatype === xsd('boolean') && /^(true|false)$/.test(text)) return text === 'true';
      if (datatype === xsd('integer') && /^(0|-?[1-9]\d{0,14})$/.test(text)) return Number(text);
      if (coercion || datatype === xsd('string')) return text;
    }
    return datatype === xsd('string') ? { '@value': text } : { '@value': text, '@type': words.reference(datatype) };
  }

  function link(term: Term, key: Key): Json {
    if (key.coercion === '@id') return id(term);
    if (key.coercion === '@vocab') return isBlank(term) ? id(term) : words.word(term);
    return { [words.keyword('@id')]: id(term) };
  }

  function value(term: Term, key: Key, depth: number): Json {
    if (isLiteral(term)) return literalValue(term, key.coercion);
    const single = isBlank(term) && blanks.references(term) === 1;
    const cells = single && fresh(term, depth) ? blanks.listCells(term) : undefined;
    if (cells?.every((cell) => fresh(cell, depth))) {
      for (const cell of cells) written.add(cell);
      return { '@list': cells.map((cell) => value(graph.object(cell, rdf('first')) ?? '', key, depth + 1)) };
    }
    const nests = graph.outgoing(term).size > 0 ? layout.nests?.(key.predicate) : undefined;
    // Where the layout says nothing of a predicate that has a key, a blank node stays as flat as a named one would.
    const inline = nests || (single && (!layout.nests || key.name.includes(':')));
    if (inline && fresh(term, depth)) return node(term, depth + 1);
    return nests === 'always' && depth < MAX_NESTING && !roots.has(term) ? node(term, MAX_NESTING) : link(term, key);
  }

  function node(subject: Term, depth: number): Json {
    written.add(subject);
    const entries: [string, Json][] = [[words.keyword('@id'), id(subject)]];
    const add = (name: string, values: Json[], many = false) => {
      if (values[0] !== undefined) entries.push([name, many || values.length > 1 ? values : values[0]]);
    };
    const types = blanks.sort(graph.objects(subject, rdf('type')).filter((type) => !isLiteral(type)));
    add(
      words.keyword('@type'),
      types.map((type) => (isBlank(type) ? id(type) : words.word(type))),
    );
    const reverse = words.reverseKeys.filter((key) => graph.incoming(subject).has(key.predicate));
    const keys = [...[...graph.outgoing(subject).keys()].map(words.key), ...reverse];
    for (const key of keys.sort((a, b) => a.rank - b.rank || compareText(a.name, b.name))) {
      const { predicate } = key;
      const backwards = reverse.includes(key);
      const all = blanks.sort(backwards ? graph.subjects(predicate, subject) : graph.objects(subject, predicate));
      const values: Json[] = [];
      for (const term of layout.order?.(graph, subject, predicate, all) ?? all) {
        if (backwards) {
          if (!fresh(term, depth)) continue;
          saidInReverse.add(tripleKey([term, predicate, subject]));
          values.push(node(term, depth + 1));
        } else if (
          predicate === rdf('type') ? isLiteral(term) : !saidInReverse.has(tripleKey([subject, predicate, term]))
        ) {
          values.push(value(term, key, depth));
        }
      }
      add(key.name, values, key.many);
    }
    return Object.fromEntries(entries);
  }

  const subjects = blanks.sort(Array.from(graph.nodes(), ([subject]) => subject));
  const nestsElsewhere = (subject: Term) =>
    (isBlank(subject) && blanks.references(subject) === 1) ||
    [...graph.incoming(subject).keys()].some((predicate) => layout.nests?.(predicate));
  const top: Json[] = [];
  for (const subject of [...roots, ...subjects.filter((s) => !nestsElsewhere(s)), ...subjects]) {
    if (!written.has(subject) && graph.outgoing(subject).size > 0) top.push(node(subject, 0));
  }
  return `${JSON.stringify({ '@context': words.context, '@graph': top }, null, 2)}\n`;
}
