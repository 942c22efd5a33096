import type { Axiom } from '../../owl/axiom';
import { isBuiltIn } from '../../owl/signature';
import { readFunctional } from '../../owl/syntax/functional-reader';
import { writeFunctional } from '../../owl/syntax/functional-writer';
import { ReadError } from '../../rdf/read-error';
import { type Iri, isBlank } from '../../rdf/term';
import type { XmlElement } from '../../rdf/xml';
import { undrawnAxioms } from '../axioms/derive';
import { assertionOf } from '../axioms/said';
import { keepUndrawn } from '../edit/source';
import type { Model, TermFacts } from '../model';
import { annotationIn } from '../terms/facts';
import { drawnTerms } from '../terms/usage';
import { child } from './elements';
import { plain } from './xml-lines';

// How a `.graphol` file holds the axioms that are on no diagram. Eddy lists annotation properties, and their
// annotations stand with those of other terms. For the rest it has no place, so they go into an element of our own,
// in functional syntax. Eddy passes over an element that it does not know.

const ELEMENT = 'undrawnAxioms';

export interface Undrawn {
  /** The annotation properties that have annotations, which Eddy's own lists can hold. */
  readonly listed: Readonly<Record<Iri, TermFacts>>;
  readonly others: readonly Axiom[];
}

export function undrawnIn(model: Model): Undrawn {
  const axioms = undrawnAxioms(model).map(({ axiom }) => axiom);
  const isListable = (iri: Iri) => !isBuiltIn(iri) && iri !== model.iri && !drawnTerms(model).has(iri);
  const declared = new Map(
    axioms.flatMap((axiom) =>
      axiom.kind === 'Declaration' &&
      axiom.entity === 'AnnotationProperty' &&
      !axiom.annotations &&
      isListable(axiom.iri)
        ? [[axiom.iri, axiom] as const]
        : [],
    ),
  );
  const listed: Record<Iri, TermFacts> = {};
  const held = new Set<Axiom | undefined>();
  for (const axiom of axioms) {
    const { iri, annotation } = annotationIn(axiom) ?? {};
    if (!iri || !annotation || !declared.has(iri) || annotation.annotations || isBlank(annotation.value)) continue;
    listed[iri] = { annotations: [...(listed[iri]?.annotations ?? []), annotation] };
    held.add(axiom).add(declared.get(iri));
  }
  return { listed, others: axioms.filter((axiom) => !held.has(axiom)) };
}

export const writeUndrawn = ({ others }: Undrawn): string[] =>
  others.length > 0 ? plain(ELEMENT, writeFunctional({ imports: [], annotations: [], axioms: others }, {})) : [];

function readElement(project: XmlElement): readonly Axiom[] {
  const element = child(project, ELEMENT);
  if (!element) return [];
  try {
    return readFunctional(element.text).ontology.axioms;
  } catch (failure) {
    if (!(failure instanceof ReadError)) throw failure;
    throw new ReadError(`<${ELEMENT}> cannot be read. ${failure.message}`, element.line + (failure.line ?? 1) - 1);
  }
}

/** A listed annotation property counts as a term if the file says anything of it. Eddy lists a dozen by itself. */
export function withUndrawn(model: Model, project: XmlElement): Model {
  const terms = { ...model.terms };
  const axioms: Axiom[] = [];
  for (const iri of model.eddy?.annotationProperties ?? []) {
    const annotations = terms[iri]?.annotations;
    if (!annotations || isBuiltIn(iri) || drawnTerms(model).has(iri)) continue;
    delete terms[iri];
    axioms.push({ kind: 'Declaration', entity: 'AnnotationProperty', iri });
    axioms.push(...annotations.map((annotation) => assertionOf(iri, annotation)));
  }
  return keepUndrawn(
    { ...model, terms },
    [...axioms, ...readElement(project)].map((axiom) => ({ axiom })),
  );
}
