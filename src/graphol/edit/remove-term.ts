import type { Annotation, Axiom } from '../../owl/axiom';
import { walk } from '../../owl/signature';
import { type Iri, isBlank, type Term } from '../../rdf/term';
import type { Diagram, DrawnAxiom, Model, Source } from '../model';
import { amend, present } from '../optional';
import { nodeIdsOf } from '../terms/usage';
import { removeWithDependents } from './dependents';
import { withoutLeftovers } from './leftovers';
import { applyPatch } from './patch';
import { withSetsShortened } from './shortened-sets';
import { forget, sourceOf, withSource } from './source';

/** Any of their members can go, and what they say of the others stays true. */
const SETS: ReadonlySet<Axiom['kind']> = new Set([
  'DisjointClasses',
  'DisjointObjectProperties',
  'DisjointDataProperties',
  'DifferentIndividuals',
  'EquivalentClasses',
  'EquivalentObjectProperties',
  'EquivalentDataProperties',
  'SameIndividual',
]);

function names(axiom: Axiom, terms: ReadonlySet<Term>): boolean {
  let found = false;
  walk(axiom, (part) => {
    found ||= typeof part === 'string' && terms.has(part);
  });
  return found;
}

/**
 * Takes a term out of the model: its nodes with the figures that are built on them, its flags and annotations, the
 * annotations that use it or point at it, and the undrawn statements that name it. What stays followed from the model.
 */
export function removeTerm(given: Model, iri: Iri): Model {
  const without = (diagram: Diagram) => {
    const ids = nodeIdsOf(diagram, iri);
    return ids.length > 0 ? removeWithDependents(diagram, ids) : diagram;
  };
  const { [iri]: _, ...terms } = given.terms;
  const drawn = withoutLeftovers(given, { ...given, terms, diagrams: given.diagrams.map(without) });

  const remainders = sourceOf(given).kept.flatMap(({ axiom }) => {
    if (!SETS.has(axiom.kind) || !('operands' in axiom) || !names(axiom, new Set([iri]))) return [];
    const rest = { ...axiom, operands: axiom.operands.filter((operand) => operand !== iri) } as typeof axiom;
    return rest.operands.length > 1 && !names(rest, new Set([iri])) ? [{ axiom: rest }] : [];
  });
  const gone = new Set([iri, ...structuresOn(sourceOf(given), iri)]);
  const model = forget(drawn, (axiom) => names(axiom, gone));
  const { kept, rest, undeclared } = sourceOf(model);
  const cleared = withSource(model, {
    kept: [...kept, ...remainders],
    rest: rest.filter((triple) => !triple.some((term) => gone.has(term))),
    undeclared: undeclared.filter((entity) => entity.iri !== iri),
  });
  return withoutAnnotationsOn(withSetsShortened(given, cleared), iri);
}

/**
 * The blank nodes of the structures that point at the term. One such as a rule would say something else without one of
 * its triples, so it goes whole. Parts of it may have been read as assertions about anonymous individuals.
 */
function structuresOn({ kept, rest }: Source, iri: Iri): Set<Term> {
  const asserted = kept.flatMap(({ axiom, triples = [] }) =>
    'subject' in axiom && (isBlank(axiom.subject) || isBlank(axiom.value)) ? triples : [],
  );
  const triples = [...rest, ...asserted];
  const starts = [
    ...rest.filter((triple) => triple.includes(iri)),
    ...asserted.filter(([, , object]) => object === iri),
  ];
  const blanks = new Set(starts.flat().filter(isBlank));
  for (let size = 0; size < blanks.size; ) {
    size = blanks.size;
    const joined = triples.filter((triple) => triple.some((term) => blanks.has(term)));
    for (const blank of joined.flat().filter(isBlank)) blanks.add(blank);
  }
  return blanks;
}

function withoutAnnotationsOn(model: Model, iri: Iri): Model {
  const uses = ({ property, value }: Annotation) => property === iri || value === iri;
  const holds = (annotations: readonly Annotation[] = []): boolean =>
    annotations.some((each) => uses(each) || holds(each.annotations));
  const cleared = <T extends { readonly annotations?: readonly Annotation[] }>(holder: T): T => {
    if (!holds(holder.annotations)) return holder;
    const annotations = holder.annotations?.filter((each) => !uses(each)).map(cleared);
    const { annotations: _, ...bare } = holder;
    return { ...bare, ...present({ annotations }) } as T;
  };
  const inSource = (source: DrawnAxiom): DrawnAxiom =>
    holds(source.axiom.annotations)
      ? amend(source, { axiom: cleared(source.axiom), triples: undefined, drawnAs: source.drawnAs?.map(cleared) })
      : source;
  const { drawn, kept } = sourceOf(model);
  const terms = Object.entries(model.terms).map(([term, facts]) => [term, cleared(facts)] as const);
  return {
    ...withSource(model, { drawn: drawn.map(inSource), kept: kept.map(inSource) }),
    annotations: cleared(model).annotations ?? [],
    terms: Object.fromEntries(terms.filter(([, facts]) => Object.keys(facts).length > 0)),
    diagrams: model.diagrams.map((diagram) => {
      const edges = diagram.edges.filter(({ annotations }) => holds(annotations));
      return applyPatch(diagram, { edges: edges.map(cleared) });
    }),
  };
}
