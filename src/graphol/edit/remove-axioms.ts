import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { type DerivedAxiom, deriveAxioms } from '../axioms/derive';
import { assertionOf, fullKey } from '../axioms/said';
import { flagOf } from '../draw/tidy';
import type { Diagram, DiagramNode, Model } from '../model';
import { present } from '../optional';
import { annotationIn } from '../terms/facts';
import { wiringOf } from '../wiring';
import { addSourced } from './add-axioms';
import { setFlag, withFacts } from './facts';
import { removeItems } from './items';
import { withoutLeftovers } from './leftovers';
import { applyPatch } from './patch';
import { forget, sourceOf, withSource } from './source';

const hasFigure = ({ axiom }: DerivedAxiom) =>
  axiom.kind !== 'Declaration' && axiom.kind !== 'AnnotationAssertion' && !flagOf(axiom);

/**
 * Takes out just these axioms, with their annotations as given. Others that shared a figure with one are drawn again.
 * A term that is drawn keeps a node, though its declaration goes.
 */
export function removeAxioms(given: Model, axioms: readonly Axiom[]): Model {
  const keys = new Set(axioms.map(fullKey));
  const isRemoved = (axiom: Axiom) => keys.has(fullKey(axiom));
  const before = deriveAxioms(given).axioms;
  const removed = before.filter(({ axiom }) => isRemoved(axiom));
  if (removed.length === 0) return given;

  let model = withoutFacts(forget(given, isRemoved), removed);
  const origins = removed.filter(hasFigure).flatMap((each) => each.origins);
  const erased = model.diagrams.map((diagram) =>
    withoutStatements(
      diagram,
      origins.flatMap((origin) => (origin.diagram === diagram.id ? origin.items.slice(0, 1) : [])),
    ),
  );
  if (origins.length === 0) return model;
  model = { ...model, diagrams: erased };

  const left = new Set(deriveAxioms(model).axioms.map(({ axiom }) => fullKey(axiom)));
  const bystanders = new Map<string | undefined, DerivedAxiom[]>();
  for (const each of before) {
    const isLost = hasFigure(each) && !isRemoved(each.axiom) && !left.has(fullKey(each.axiom));
    if (isLost) addTo(bystanders, each.origins[0]?.diagram, each);
  }
  for (const [diagram, lost] of bystanders) {
    const sources = lost.map(({ axiom, triples }) => ({ axiom, ...present({ triples }) }));
    model = addSourced(model, sources, { diagram }).model;
  }
  return withoutLeftovers(given, model);
}

function withoutFacts(given: Model, removed: readonly DerivedAxiom[]): Model {
  let model = given;
  for (const { axiom, origins } of removed) {
    const flag = flagOf(axiom);
    if (flag) model = setFlag(model, flag.iri, flag.flag, false);
    const iri = annotationIn(axiom)?.iri;
    const annotations = iri && model.terms[iri]?.annotations;
    if (iri && annotations) {
      const others = annotations.filter((each) => fullKey(assertionOf(iri, each)) !== fullKey(axiom));
      model = withFacts(model, iri, { annotations: others });
    }
    if (axiom.kind === 'Declaration' && origins.length > 0) {
      model = withSource(model, {
        undeclared: [...sourceOf(model).undeclared, { entity: axiom.entity, iri: axiom.iri }],
      });
    }
  }
  return model;
}

/** A black hexagon that other figures are built on stays as a plain union. */
function withoutStatements(diagram: Diagram, items: readonly string[]): Diagram {
  if (items.length === 0) return diagram;
  const wiring = wiringOf(diagram);
  const isUsed = ({ id }: DiagramNode) =>
    wiring.edgesAt(id).some((edge) => !items.includes(edge.id) && (edge.kind !== 'input' || edge.source === id));
  const unions = items
    .flatMap((id) => wiring.node(id) ?? [])
    .filter((node) => node.kind === 'disjoint-union' && isUsed(node));
  const patched = applyPatch(diagram, { nodes: unions.map((node) => ({ ...node, kind: 'union' })) });
  return removeItems(
    patched,
    items.filter((id) => !unions.some((node) => node.id === id)),
  );
}
