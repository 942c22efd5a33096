import { error, type Finding, type Origin } from '../../base/finding';
import { byMeaning } from '../by-meaning';

import { type Diagram, type DrawnAxiom, isTermNode, type Model, type SourceAxiom } from '../model';
import { wiringOf } from '../wiring';
import { meaningOf } from './diagram-axioms';
import { fullKey, type PlacedAxiom, saidBy } from './said';

/** With the triples and the figure's own wording, where it comes from an opened ontology. */
export type DerivedAxiom = PlacedAxiom & DrawnAxiom;

export interface Derivation {
  readonly axioms: readonly DerivedAxiom[];
  readonly findings: readonly Finding[];
}

/** Every axiom of the model with the places that state it, and a finding on each unfinished or ill-formed figure. */
export const deriveAxioms = byMeaning(
  (model: Model): Derivation => ({
    axioms: axiomsOf(model),
    findings: model.diagrams.flatMap((diagram) => findingsOn(model, diagram)),
  }),
);

/** What an opened ontology said that no diagram shows. */
export function undrawnAxioms(model: Model): readonly SourceAxiom[] {
  if (!model.source) return [];
  const said = saidBy(model);
  return model.source.kept.filter(({ axiom }) => !said.has(fullKey(axiom)));
}

function axiomsOf(model: Model): DerivedAxiom[] {
  const said = saidBy(model);
  if (!model.source) return [...said.values()];
  const { drawn, kept, undeclared } = model.source;
  const replaced = new Set(undeclared.map((entity) => fullKey({ kind: 'Declaration', ...entity })));
  const standing: DerivedAxiom[] = [];
  for (const source of drawn) {
    const keys = (source.drawnAs ?? [source.axiom]).map(fullKey);
    if (!keys.every((key) => said.has(key))) continue;
    for (const key of keys) replaced.add(key);
    standing.push({ ...source, origins: distinct(keys.flatMap((key) => said.get(key)?.origins ?? [])) });
  }
  for (const source of kept) {
    replaced.add(fullKey(source.axiom));
    standing.push({ ...source, origins: said.get(fullKey(source.axiom))?.origins ?? [] });
  }
  return [...[...said].filter(([key]) => !replaced.has(key)).map(([, placed]) => placed), ...standing];
}

/** The axioms of one edge share their list of items. */
const distinct = (origins: readonly Origin[]): Origin[] => [
  ...new Map(origins.map((origin) => [origin.items, origin])).values(),
];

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
