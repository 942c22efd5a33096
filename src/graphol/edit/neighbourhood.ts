import type { Axiom } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
import { type DerivedAxiom, deriveAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import { drawConnected, propertyOf } from '../draw/connected';
import { wordingOf } from '../draw/figures';
import { layOut } from '../draw/layout';
import { Sketch } from '../draw/sketch';
import { type Subject, subjectOf } from '../draw/subject';
import { PAGE_SIZE, SUBJECT_FILL } from '../import/card';
import { disjointSets } from '../import/disjoint-sets';
import type { Model } from '../model';
import type { Look } from '../names';
import { axiomsAbout, drawnTerms } from '../terms/usage';
import { withNewDiagram } from './diagram-list';
import { sourceOf, withSource } from './source';

export interface Neighbourhood {
  readonly model: Model;
  /** The id of the new diagram, and of the term's node on it. */
  readonly diagram: string;
  readonly node: string;
  /** How many axioms about the term found no room. */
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

/** What defines the term first, then its properties with both their ends, then its kinds, then other mentions. */
function groupsAround(model: Model, { iri }: Subject): Axiom[][] {
  const shownAbout = (term: string) =>
    axiomsAbout(model, term)
      .filter((each) => canBeShown(model, each))
      .map(({ axiom }) => axiom);
  const axioms = shownAbout(iri);
  const sets = disjointSets(
    axioms.filter((axiom) => 'operands' in axiom && axiom.operands.length > 2),
    () => undefined,
  );
  const inSets = new Set(sets.flatMap((set) => set.axioms));
  const own = axioms.filter(
    (axiom) => subjectOf(axiom)?.iri === iri && !('operands' in axiom && axiom.kind.startsWith('Disjoint')),
  );
  const properties = [...new Set(axioms.flatMap((axiom) => propertyOf(axiom) ?? []))].filter((each) => each !== iri);
  const ends = properties.map((property) => shownAbout(property).filter((axiom) => propertyOf(axiom) === property));
  const others = axioms.filter((axiom) => !own.includes(axiom) && !ends.flat().includes(axiom) && !inSets.has(axiom));
  const isKind = (axiom: Axiom) => Number('sup' in axiom && axiom.sup === iri);
  return [
    ...own.map((axiom) => [axiom]),
    ...ends,
    ...others.sort((a, b) => isKind(b) - isKind(a)).map((axiom) => [axiom]),
    ...[...inSets].map((axiom) => [axiom]),
  ];
}

/** A new diagram around a term. It shows again what the model says, so the model's axioms stay as they are. */
export async function withNeighbourhood(model: Model, term: Subject, look: Look): Promise<Neighbourhood> {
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
  const drawing = await layOut(sketch.diagram(), look, { roots: [root], around: true });
  const added = withNewDiagram(model, `Around ${localName(term.iri)}`, drawing);
  const leftOut = axiomsAbout(model, term.iri).filter(({ axiom }) => !shown.includes(axiom) && wordingOf(axiom)).length;
  return { model: sayingTheSame(model, added.model, shown), diagram: added.id, node: root, leftOut };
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
