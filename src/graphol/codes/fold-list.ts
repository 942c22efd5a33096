import { signature } from '../../owl/signature';
import { deriveAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import { addSourced } from '../edit/add-axioms';
import { removeAxioms } from '../edit/axioms';
import { withFacts } from '../edit/facts';
import { removeItems } from '../edit/items';
import { type Diagram, isTermNode, type Model } from '../model';
import { present } from '../optional';
import { drawnTerms } from '../terms/usage';
import { wiringOf } from '../wiring';
import { type CodeList, listAxiomTest } from './lists';

/** Takes the list's figures off the diagrams and leaves its own node. The model says what it said. */
export function foldList(given: Model, list: CodeList): Model {
  const before = deriveAxioms(given).axioms;
  const own = before.map(({ axiom }) => axiom).filter(listAxiomTest(list));
  const names = new Set([...own.flatMap(signature).map(({ iri }) => iri), ...list.codes]);
  names.delete(list.iri);

  const withoutLooseNodes = (diagram: Diagram) => {
    const loose = diagram.nodes.filter(
      (node) => isTermNode(node) && names.has(node.iri) && wiringOf(diagram).edgesAt(node.id).length === 0,
    );
    return loose.length > 0
      ? removeItems(
          diagram,
          loose.map(({ id }) => id),
        )
      : diagram;
  };
  let model = removeAxioms(given, own);
  const wasFilled = (diagram: Diagram) => given.diagrams.some(({ id, nodes }) => id === diagram.id && nodes.length > 0);
  const diagrams = model.diagrams
    .map(withoutLooseNodes)
    .filter((diagram) => diagram.nodes.length > 0 || diagram.description || !wasFilled(diagram));
  model = { ...model, diagrams };
  for (const iri of names)
    if (!drawnTerms(model).has(iri)) model = withFacts(model, iri, { annotations: [], flags: [] });

  const left = new Set(deriveAxioms(model).axioms.map(({ axiom }) => fullKey(axiom)));
  const lost = before.filter(({ axiom }) => !left.has(fullKey(axiom)));
  const sources = lost.map(({ axiom, triples }) => ({ axiom, ...present({ triples }) }));
  return addSourced(model, sources, { undrawn: true }).model;
}
