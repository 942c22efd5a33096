import { error, type Finding } from '../../base/finding';
import { byMeaning } from '../by-meaning';

import { type Diagram, isTermNode, type Model, type SourceAxiom } from '../model';
import { wiringOf } from '../wiring';
import { meaningOf } from './diagram-axioms';
import { type DerivedAxiom, inSourceForms } from './forms';
import { fullKey, saidBy } from './said';

export type { DerivedAxiom };

export interface Derivation {
  readonly axioms: readonly DerivedAxiom[];
  readonly findings: readonly Finding[];
}

/** Every axiom of the model with the places that state it, and a finding on each unfinished or ill-formed figure. */
export const deriveAxioms = byMeaning(
  (model: Model): Derivation => ({
    axioms: model.source ? inSourceForms(saidBy(model), model.source) : [...saidBy(model).values()],
    findings: model.diagrams.flatMap((diagram) => findingsOn(model, diagram)),
  }),
);

/** What an opened ontology said that no diagram shows. */
export function undrawnAxioms(model: Model): readonly SourceAxiom[] {
  if (!model.source) return [];
  const said = saidBy(model);
  return model.source.kept.filter(({ axiom }) => !said.has(fullKey(axiom)));
}

function findingsOn(model: Model, diagram: Diagram): Finding[] {
  return meaningOf(diagram).faults.map(({ item, reason }) => ({
    ...error('diagram-syntax', nearestTerm(diagram, item) ?? model.iri ?? '_:ontology', `${diagram.name}: ${reason}`),
    origins: [{ diagram: diagram.id, items: [item] }],
  }));
}

/** An operator has no IRI, so a finding on it takes that of the closest term. */
function nearestTerm(diagram: Diagram, item: string): string | undefined {
  const wiring = wiringOf(diagram);
  const reached = new Set([wiring.edge(item)?.source ?? item]);
  for (const id of reached) {
    const node = wiring.node(id);
    if (node && isTermNode(node)) return node.iri;
    for (const edge of wiring.edgesAt(id)) reached.add(edge.source).add(edge.target);
  }
  return undefined;
}
