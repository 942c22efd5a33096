import type * as RDF from '@rdfjs/types';
import { DataFactory, Literal } from 'n3';
import { hash } from '../base/hash';
import type { Prefixes } from './prefixes';
import { ReadError } from './read-error';
import { literal, type Term, type Triple, tagged } from './term';

export interface RdfDocument {
  readonly triples: readonly Triple[];
  readonly prefixes: Prefixes;
  /** What the user should know about how the file was read. */
  readonly notes?: readonly string[];
}

/** For relative IRIs in a file that states no base. A file's own path would make exports differ by machine. */
export const DEFAULT_BASE = 'https://example.org/';

/** What a library's parser gives for a term. */
interface ParsedTerm {
  readonly termType: string;
  readonly value: string;
  readonly language?: string | undefined;
  readonly datatype?: { readonly value: string } | undefined;
}

export type ParsedQuad = Readonly<Record<'subject' | 'predicate' | 'object' | 'graph', ParsedTerm>>;

/** N3 lower-cases language tags; this keeps them as written. */
class TaggedLiteral extends Literal {
  constructor(text: string, language: string) {
    super(tagged(text, language));
    Object.defineProperty(this, 'language', { value: language });
  }
}

/**
 * Turns a parser's quads into triples. Blank nodes are named after the file's content,
 * so two files never share one, and the same file read twice gives the same triples.
 */
export class TripleCollector {
  readonly triples: Triple[] = [];
  readonly factory: RDF.DataFactory;
  private readonly blanks = new Map<string, Term>();
  private readonly iris = new Map<string, Term>();
  private scope: string | undefined;

  constructor(private readonly text: string) {
    const factory = DataFactory as RDF.DataFactory;
    this.factory = {
      ...factory,
      literal(value, kind) {
        if (typeof kind === 'string') return kind ? new TaggedLiteral(value, kind) : factory.literal(value);
        if (kind && 'language' in kind && kind.direction) {
          return new TaggedLiteral(value, `${kind.language}--${kind.direction}`);
        }
        return factory.literal(value, kind);
      },
    };
  }

  /** For a parser that would otherwise keep every quad: each is collected as it is made, and dropped. */
  collectingFactory(): RDF.DataFactory {
    const namedNode = (value: string) => ({ termType: 'NamedNode', value: this.iri(value), id: value, interned: true });
    const quad = (
      subject: ParsedTerm,
      predicate: ParsedTerm,
      object: ParsedTerm,
      graph: ParsedTerm = DataFactory.defaultGraph(),
    ) => this.add({ subject, predicate, object, graph });
    return Object.assign({ ...this.factory }, { namedNode, quad });
  }

  private iri(value: string): Term {
    const known = this.iris.get(value);
    if (known === undefined) this.iris.set(value, value);
    return known ?? value;
  }

  add(quad: ParsedQuad): void {
    if (quad.graph.termType !== 'DefaultGraph') {
      throw new ReadError(`It holds a named graph (${quad.graph.value}). Save that graph as a file of its own.`);
    }
    this.triples.push([this.term(quad.subject), this.term(quad.predicate), this.term(quad.object)]);
  }

  private term(term: ParsedTerm): Term {
    const { value } = term;
    switch (term.termType) {
      case 'NamedNode':
        return 'interned' in term ? value : this.iri(value);
      case 'BlankNode':
        this.scope ??= hash(this.text).slice(0, 8);
        if (!this.blanks.has(value)) this.blanks.set(value, `_:${this.scope}b${this.blanks.size}`);
        return this.blanks.get(value) ?? value;
      case 'Literal':
        return term.language ? tagged(value, term.language) : literal(value, term.datatype?.value);
      default:
        throw new ReadError('It holds a quoted triple, which OWL and RDF 1.1 do not have.');
    }
  }
}
