import { blankNodes, MAX_NESTING } from './blank-nodes';
import type { Graph } from './graph';
import { writeIri, writeTerm } from './ntriples-writer';
import { compact, type Prefixes } from './prefixes';
import { compareText, datatypeOf, type Iri, isBlank, isLiteral, lexicalOf, type Term } from './term';
import { owl, rdf, xsd } from './vocabulary';

const BARE = new Map([
  [xsd('integer'), /^[+-]?\d+$/],
  [xsd('decimal'), /^[+-]?\d+\.\d+$/],
  [xsd('boolean'), /^(true|false)$/],
]);

/** Sorted Turtle: the same graph always gives the same text. Blank nodes nest where they can. */
export function writeTurtle(graph: Graph, prefixes: Prefixes, options: { onlyUsedPrefixes?: boolean } = {}): string {
  const blanks = blankNodes(graph);
  const written = new Set<Term>();
  const names = new Map<Iri, string>();
  const usedPrefixes = new Set<string>();

  function name(iri: Iri): string {
    let text = names.get(iri);
    if (text === undefined) {
      const short = compact(iri, prefixes);
      if (short) usedPrefixes.add(short.slice(0, short.indexOf(':')));
      text = short ?? writeIri(iri);
      names.set(iri, text);
    }
    return text;
  }

  function object(term: Term, depth: number): string {
    if (isLiteral(term) && BARE.get(datatypeOf(term))?.test(lexicalOf(term))) return lexicalOf(term);
    if (!isBlank(term)) return writeTerm(term, name);
    if (written.has(term) || blanks.references(term) !== 1 || depth > MAX_NESTING) return blanks.label(term);
    const cells = blanks.listCells(term);
    if (cells && !cells.some((cell) => written.has(cell))) {
      for (const cell of cells) written.add(cell);
      return `( ${cells.map((cell) => object(graph.object(cell, rdf('first')) ?? '', depth + 1)).join(' ')} )`;
    }
    const lines = statements(term, depth + 1);
    if (lines.length === 0) return '[]';
    const flat = lines.join(' ; ');
    if (flat.length < 90 && !flat.includes('\n')) return `[ ${flat} ]`;
    const indent = `\n${'  '.repeat(depth)}`;
    return `[${indent}  ${lines.join(` ;${indent}  `)}${indent}]`;
  }

  function statements(subject: Term, depth: number): string[] {
    written.add(subject);
    return predicatesOf(graph, subject).map((predicate) => {
      const objects = blanks.sort(graph.objects(subject, predicate)).map((term) => object(term, depth));
      const separator = objects.join(', ').length < 80 ? ', ' : `,\n${'  '.repeat(depth + 1)}`;
      return `${predicate === rdf('type') ? 'a' : name(predicate)} ${objects.join(separator)}`;
    });
  }

  const subjects = blanks.sort(Array.from(graph.nodes(), ([subject]) => subject));
  const nests = (subject: Term) => isBlank(subject) && blanks.references(subject) === 1;
  const blocks: string[] = [];
  // The last pass takes what did not nest after all: loops of blank nodes, and what lay too deep.
  for (const subject of [
    ...graph.subjects(rdf('type'), owl('Ontology')),
    ...subjects.filter((s) => !nests(s)),
    ...subjects,
  ]) {
    if (written.has(subject)) continue;
    const head = isBlank(subject) && blanks.references(subject) === 0 ? '[]' : writeTerm(blanks.label(subject), name);
    blocks.push(`${head} ${statements(subject, 1).join(' ;\n  ')} .\n`);
  }
  const header = Object.entries(prefixes)
    .filter(
      ([prefix, base]) => compact(base, { [prefix]: base }) && (!options.onlyUsedPrefixes || usedPrefixes.has(prefix)),
    )
    .sort(([a], [b]) => compareText(a, b))
    .map(([prefix, base]) => `@prefix ${prefix}: ${writeIri(base)} .\n`);
  return [header.join(''), ...blocks].filter(Boolean).join('\n');
}

/** The type first, then by IRI. */
export const predicatesOf = (graph: Graph, subject: Term): Iri[] =>
  [...graph.outgoing(subject).keys()].sort((a, b) => +(b === rdf('type')) - +(a === rdf('type')) || compareText(a, b));
