import type { Cause, Origin } from '../../base/finding';
import { byIdentity } from '../../base/memo';
import { deriveAxioms } from '../../graphol/axioms/derive';
import { modelTriples } from '../../graphol/export';
import type { Axiom } from '../../owl/axiom';
import { sentence } from '../../owl/english';
import { readOntology } from '../../owl/rdf/from-rdf';
import { showAxiom } from '../../owl/syntax/functional-writer';
import type { Term } from '../../rdf/term';
import type { Project } from '../project';

export interface PlacedAxioms {
  /** Those of the model, then those of the attached ontologies. */
  readonly axioms: readonly Axiom[];
  readonly originsOf: (axiom: Axiom) => readonly Origin[];
}

const attachedAxioms = byIdentity((imports: Project['imports']) =>
  byIdentity((model: Project['model']) => {
    const triples = imports.flatMap((file) => file.triples);
    return triples.length === 0 ? [] : readOntology(triples, modelTriples(model)).axioms.map(({ axiom }) => axiom);
  }),
);

/** All that the project's ontologies say, and where on the diagrams. */
export function axiomsOf({ model, imports }: Pick<Project, 'model' | 'imports'>): PlacedAxioms {
  const origins = new Map(deriveAxioms(model).axioms.map((placed) => [placed.axiom, placed.origins]));
  return {
    axioms: [...origins.keys(), ...attachedAxioms(imports)(model)],
    originsOf: (axiom) => origins.get(axiom) ?? [],
  };
}

export const causeOf = (axiom: Axiom, { originsOf }: PlacedAxioms, nameOf?: (term: Term) => string): Cause => ({
  axiom: showAxiom(axiom),
  sentence: sentence(axiom, nameOf),
  origins: originsOf(axiom),
});
