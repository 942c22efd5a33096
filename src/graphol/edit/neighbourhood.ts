import type { Axiom } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import { type DerivedAxiom, deriveAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import { drawConnected, propertyOf } from '../draw/connected';
import { wordingOf } from '../draw/figures';
import { Sketch } from '../draw/sketch';
import { type Subject, subjectOf } from '../draw/subject';
import { PAGE_SIZE, SUBJECT_FILL } from '../import/card';
import type { Diagram, Model } from '../model';
import { axiomsAbout, drawnTerms } from '../terms/usage';
import { withNewDiagram } from './diagram-list';
import { sourceOf, withSource } from './source';

export interface Neighbourhood {
  /** With no layout yet. */
  readonly diagram: Diagram;
  /** The id of the term's node. */
  readonly root: string;
  readonly shown: readonly Axiom[];
  /** How many axioms about the term found no room, or would say more as a figure. */
  readonly leftOut: number;
}

/** Whether a figure for it repeats what the model says, and adds nothing. Undrawn individuals are the codes of a list. */
function canBeShown(model: Model, { axiom, drawnAs = [], origins }: DerivedAxiom): boolean {
  const wording = wordingOf(axiom, PAGE_SIZE)?.map(fullKey).join();
  if (!wording) return false;
  const isCode = signature(axiom).some(
    ({ entity, iri }) => entity === 'NamedIndividual' && !drawnTerms(model).has(iri),
  );
  return origins.length > 0 ? [fullKey(axiom), drawnAs.map(fullKey).join()].includes(wording) : !isCode;
}

const isDisjointness = ({ kind }: Axiom) => kind === 'DisjointClasses';

/** What defines the term first, then its properties with both their ends, then its kinds, then other mentions, and disjointness last. */
function groupsAround(model: Model, { iri }: Subject): Axiom[][] {
  const shownAbout = (term: string) =>
    axiomsAbout(model, term)
      .filter((each) => canBeShown(model, each))
      .map(({ axiom }) => axiom);
  const axioms = shownAbout(iri);
  const own = axioms.filter((axiom) => subjectOf(axiom)?.iri === iri && !isDisjointness(axiom));
  const properties = [...new Set(axioms.flatMap((axiom) => propertyOf(axiom) ?? []))].filter((each) => each !== iri);
  const ends = properties.map((property) => shownAbout(property).filter((axiom) => propertyOf(axiom) === property));
  const others = axioms.filter((axiom) => !own.includes(axiom) && !ends.flat().includes(axiom));
  const rankOf = (axiom: Axiom) => ('sup' in axiom && axiom.sup === iri ? 0 : isDisjointness(axiom) ? 2 : 1);
  return [
    ...own.map((axiom) => [axiom]),
    ...ends,
    ...others.sort((a, b) => rankOf(a) - rankOf(b)).map((axiom) => [axiom]),
  ];
}

/** A picture of what the model says around a term. */
export function neighbourhoodOf(model: Model, term: Subject): Neighbourhood {
  const sketchOf = (axioms: readonly Axiom[]) => {
    const sketch = new Sketch();
    const root = drawConnected(sketch, axioms, term, SUBJECT_FILL)(term.kind, term.iri);
    return { sketch, root };
  };
  const shown: Axiom[] = [];
  for (const group of groupsAround(model, term)) {
    if (sketchOf([...shown, ...group]).sketch.nodes.length <= PAGE_SIZE) shown.push(...group);
  }
  const { sketch, root } = sketchOf(shown);
  const leftOut = axiomsAbout(model, term.iri).filter(({ axiom }) => !shown.includes(axiom) && wordingOf(axiom)).length;
  return { diagram: { ...sketch.diagram(), name: `Around ${localName(term.iri)}` }, root, shown, leftOut };
}

/** The picture as a new diagram. It shows again what the model says, so the model's axioms stay as they are. */
export function withNeighbourhood(before: Model, { diagram, shown }: Neighbourhood): { model: Model; id: string } {
  const { model, id } = withNewDiagram(before, diagram.name, diagram);
  return { model: sayingTheSame(before, model, shown), id };
}

/** Axioms that were only kept now stand by their figures, and a term that was not declared stays so. */
function sayingTheSame(before: Model, after: Model, shown: readonly Axiom[]): Model {
  const { drawn, kept, undeclared } = sourceOf(after);
  const isShown = new Set(shown);
  const nowDrawn = kept
    .filter(({ axiom }) => isShown.has(axiom))
    .map((source) => {
      const drawnAs = wordingOf(source.axiom) ?? [];
      return drawnAs.map(fullKey).join() === fullKey(source.axiom) ? source : { ...source, drawnAs };
    });
  const known = new Set(deriveAxioms(before).axioms.map(({ axiom }) => fullKey(axiom)));
  const declared = deriveAxioms(after).axioms.flatMap(({ axiom }) =>
    axiom.kind === 'Declaration' && !known.has(fullKey(axiom)) ? [{ entity: axiom.entity, iri: axiom.iri }] : [],
  );
  return withSource(after, {
    drawn: [...drawn, ...nowDrawn],
    kept: nowDrawn.length > 0 ? kept.filter(({ axiom }) => !isShown.has(axiom)) : kept,
    undeclared: [...undeclared, ...declared],
  });
}
