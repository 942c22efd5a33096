import type { Axiom } from '../../owl/axiom';
import type { Iri } from '../../rdf/term';
import type { TermKind } from '../model';
import { drawAxiom } from './figures';
import type { Sketch } from './sketch';
import { type Subject, subjectOf } from './subject';

/** The property whose domain or range the axiom gives. */
export const propertyOf = (axiom: Axiom): Iri | undefined =>
  ('domain' in axiom || 'range' in axiom) && 'property' in axiom && typeof axiom.property === 'string'
    ? axiom.property
    : undefined;

/** Whether it names a class or an individual as a whole side, or as the filler of its one restriction. */
function standsOut(axiom: Axiom, iri: Iri): boolean {
  const isNamed = (part: unknown): boolean =>
    part === iri || (typeof part === 'object' && part !== null && 'filler' in part && part.filler === iri);
  return Object.values(axiom).flat().some(isNamed);
}

/**
 * Draws axioms as one picture, in which each class and individual has one node that its figures share. Names deep
 * inside an expression, and the properties of restrictions, get a node at each mention, so that few lines cross.
 * The term in focus has one node, with this fill. Gives a way to find or add the shared node of a term.
 */
export function drawConnected(
  sketch: Sketch,
  axioms: readonly Axiom[],
  focus: Subject,
  fill: string,
): (kind: TermKind, iri: Iri) => string {
  const shared = new Map([
    [focus.kind + focus.iri, sketch.node({ kind: focus.kind, iri: focus.iri }, undefined, fill)],
  ]);
  const nodeOf = (kind: TermKind, iri: Iri) => {
    const id = shared.get(kind + iri) ?? sketch.node({ kind, iri });
    shared.set(kind + iri, id);
    return id;
  };
  for (const axiom of axioms) {
    const mentioned = new Set<string>();
    drawAxiom(sketch, axiom, (kind, iri) => {
      const isShared =
        kind !== 'value-domain' && (standsOut(axiom, iri) || [focus.iri, subjectOf(axiom)?.iri].includes(iri));
      const isFirst = !mentioned.has(kind + iri);
      mentioned.add(kind + iri);
      return isShared && isFirst ? nodeOf(kind, iri) : sketch.node({ kind, iri });
    });
  }
  return nodeOf;
}
