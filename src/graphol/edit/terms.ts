import type { Annotation, Axiom } from '../../owl/axiom';
import { mapIris } from '../../owl/signature';
import {
  datatypeOf,
  type Iri,
  isBlank,
  isLiteral,
  languageOf,
  lexicalOf,
  literal,
  type Term,
  type Triple,
} from '../../rdf/term';
import { sizeFor } from '../draw/sketch';
import { defaultNamespace } from '../iri';
import {
  type Diagram,
  type DiagramNode,
  type DrawnAxiom,
  FLAGS,
  isTermNode,
  type Model,
  type Source,
  type TermFacts,
} from '../model';
import { amend, present } from '../optional';
import { termsOf } from '../terms/usage';

export { setAnnotations, setFlag } from './facts';

/** While no term lives in the default namespace, that follows the ontology's IRI. */
export function setOntologyIri(model: Model, iri: Iri | undefined): Model {
  const own = defaultNamespace({ iri: model.iri, prefixes: {} });
  const follows = iri && model.prefixes[''] === own && !termsOf(model).some((term) => term.iri.startsWith(own));
  return amend(model, {
    iri,
    ...(follows && { prefixes: { ...model.prefixes, '': defaultNamespace({ iri, prefixes: {} }) } }),
  });
}

/**
 * In diagrams, annotations and all that is kept undrawn. Renaming to a term that exists makes the two one.
 * What does not change keeps its identity.
 */
export function renameAll(model: Model, rename: (iri: Iri) => Iri): Model {
  const same = <T>(before: T, after: T): T => (JSON.stringify(before) === JSON.stringify(after) ? before : after);
  const term = (value: Term): Term => {
    if (isBlank(value) || languageOf(value)) return value;
    return isLiteral(value) ? literal(lexicalOf(value), rename(datatypeOf(value))) : rename(value);
  };
  const notes = (annotations: readonly Annotation[] = []): Annotation[] =>
    annotations.map((each) =>
      amend(each, { property: rename(each.property), value: term(each.value), annotations: notes(each.annotations) }),
    );
  const node = (each: DiagramNode): DiagramNode => {
    if (!isTermNode(each)) return 'value' in each ? { ...each, value: term(each.value) } : each;
    const renamed = { ...each, iri: rename(each.iri) };
    return renamed.iri === each.iri ? each : { ...renamed, width: Math.max(each.width, sizeFor(renamed).width) };
  };
  const diagram = (each: Diagram) =>
    same(each, {
      ...each,
      nodes: each.nodes.map(node),
      edges: each.edges.map((edge) => (edge.annotations ? { ...edge, annotations: notes(edge.annotations) } : edge)),
    });
  const triple = ([subject, predicate, object]: Triple): Triple => [term(subject), rename(predicate), term(object)];
  const axiom = (each: Axiom) => mapIris(each, rename);
  const sourced = (each: DrawnAxiom) =>
    same(
      each,
      amend(each, { axiom: axiom(each.axiom), triples: each.triples?.map(triple), drawnAs: each.drawnAs?.map(axiom) }),
    );
  const ownIris = <T extends { iri?: Iri; version?: Iri }>({ iri, version }: T) =>
    present({ iri: iri && rename(iri), version: version && rename(version) });
  const existing = new Set(termsOf(model).map(({ iri }) => iri));
  const source = ({ header, drawn, kept, rest, undeclared }: Source): Source => ({
    ...(header && {
      header: {
        ...header,
        ...ownIris(header),
        imports: header.imports.map(rename),
        annotations: notes(header.annotations),
        triples: header.triples.map(triple),
      },
    }),
    drawn: drawn.map(sourced),
    kept: kept.map(sourced),
    rest: same(rest, rest.map(triple)),
    // A term that is merged into another shares that one's declaration.
    undeclared: undeclared
      .filter(({ iri }) => rename(iri) === iri || !existing.has(rename(iri)))
      .map((entry) => ({ ...entry, iri: rename(entry.iri) })),
  });
  const terms: Record<Iri, TermFacts> = {};
  for (const [iri, facts] of Object.entries(model.terms)) {
    const other = terms[rename(iri)];
    const flags = FLAGS.filter((flag) => facts.flags?.includes(flag) || other?.flags?.includes(flag));
    terms[rename(iri)] = same(
      facts,
      present({ flags, annotations: [...(other?.annotations ?? []), ...notes(facts.annotations)] }),
    );
  }
  return {
    ...model,
    ...ownIris(model),
    imports: model.imports.map((entry) => ({ ...entry, iri: rename(entry.iri) })),
    annotations: notes(model.annotations),
    terms,
    diagrams: model.diagrams.map(diagram),
    ...(model.source && { source: source(model.source) }),
  };
}
