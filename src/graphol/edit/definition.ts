import { isLogical } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import type { Iri } from '../../rdf/term';
import { type DerivedAxiom, deriveAxioms } from '../axioms/derive';
import { meaningOf } from '../axioms/diagram-axioms';
import { fullKey } from '../axioms/said';
import { type Diagram, isTermNode, type Model } from '../model';
import { boundsOf, right } from '../notation/geometry';
import { wiringOf } from '../wiring';
import { partOf, paste } from './clipboard';
import { removeItems } from './items';
import type { Patch } from './patch';

// Lifting a term's definition out of a model, figure by figure, to draw it in another.

const GAP = 80;

export interface Definition {
  /** The model without those figures, and without the term's nodes that nothing is joined to any more. */
  readonly rest: Model;
  /** The figures side by side, or the term's node alone. */
  readonly drawing: Patch;
  readonly axioms: readonly DerivedAxiom[];
}

/** “Bern is a Station” starts with Bern, though OWL writes the class first. */
function startsWith({ axiom }: DerivedAxiom, iri: Iri): boolean {
  const terms = signature(axiom);
  if (axiom.kind === 'ClassAssertion') return terms.at(-1)?.iri === iri;
  return terms[axiom.kind.endsWith('PropertyAssertion') ? 1 : 0]?.iri === iri;
}

/** The edges of a figure that state its axiom, where the others only build its expressions. */
const statingEdges = (diagram: Diagram, items: readonly string[]) =>
  items.filter((id) => (wiringOf(diagram).edge(id)?.kind ?? 'input') !== 'input');

/** The axioms that start with the term, but for those whose edges also state something else, or stand for other wording. */
function liftableAxioms(model: Model, iri: Iri): DerivedAxiom[] {
  const edgesOf = ({ origins }: DerivedAxiom) =>
    origins.flatMap((origin) => {
      const diagram = model.diagrams.find(({ id }) => id === origin.diagram);
      return diagram ? statingEdges(diagram, origin.items).map((id) => `${diagram.id} ${id}`) : [];
    });
  const kept = new Set(model.source?.kept.map(({ axiom }) => fullKey(axiom)));
  const logical = deriveAxioms(model).axioms.filter(({ axiom }) => isLogical(axiom));
  const isPlain = (each: DerivedAxiom) => !each.drawnAs && !kept.has(fullKey(each.axiom)) && edgesOf(each).length > 0;
  let lifted = logical.filter((each) => startsWith(each, iri) && isPlain(each));
  for (let before = -1; before !== lifted.length; ) {
    before = lifted.length;
    const needed = new Set(logical.filter((each) => !lifted.includes(each)).flatMap(edgesOf));
    lifted = lifted.filter((each) => !edgesOf(each).some((edge) => needed.has(edge)));
  }
  return lifted;
}

/** What is left of the figures goes with them, unless another axiom is built of it. Other terms' nodes stay. */
function withoutFigures(diagram: Diagram, items: readonly string[], iri: Iri): Diagram {
  const cut = items.length > 0 ? removeItems(diagram, statingEdges(diagram, items)) : diagram;
  const needed = new Set(meaningOf(cut).statements.flatMap((statement) => statement.items));
  const isOperator = (id: string) => {
    const node = wiringOf(cut).node(id);
    return node !== undefined && !isTermNode(node);
  };
  const spare = items.filter((id) => isOperator(id) && !needed.has(id));
  const pruned = spare.length > 0 ? removeItems(cut, spare) : cut;
  const loose = pruned.nodes.filter(
    (node) => isTermNode(node) && node.iri === iri && wiringOf(pruned).edgesAt(node.id).length === 0,
  );
  return loose.length > 0
    ? removeItems(
        pruned,
        loose.map(({ id }) => id),
      )
    : pruned;
}

function sideBySide(parts: readonly Patch[]): Diagram {
  let sheet: Diagram = { id: '', name: '', nodes: [], edges: [] };
  for (const part of parts) {
    const x = sheet.nodes.length > 0 ? right(boundsOf(sheet.nodes)) + GAP + boundsOf(part.nodes).width / 2 : 0;
    sheet = paste(sheet, part, { x, y: 0 }).diagram;
  }
  return sheet;
}

/** Without `withAxioms`, only the term's node is lifted. */
export function liftDefinition(model: Model, iri: Iri, withAxioms: boolean): Definition {
  const axioms = withAxioms ? liftableAxioms(model, iri) : [];
  const origins = axioms.flatMap((each) => each.origins);
  const itemsOn = ({ id }: Diagram) => [
    ...new Set(origins.flatMap((origin) => (origin.diagram === id ? origin.items : []))),
  ];
  const figures = model.diagrams.flatMap((diagram): Patch[] => {
    const items = itemsOn(diagram);
    const { nodes, edges } = partOf(diagram, items);
    return nodes.length > 0 ? [{ nodes, edges: edges.filter(({ id }) => items.includes(id)) }] : [];
  });
  const nodes = model.diagrams.flatMap((diagram) =>
    diagram.nodes.filter(isTermNode).filter((node) => node.iri === iri),
  );
  const drawnKinds = new Set(
    figures
      .flatMap((figure) => figure.nodes.filter((node) => nodes.some((own) => own === node)))
      .map(({ kind }) => kind),
  );
  // A punned term has a node of each of its kinds.
  const bare = nodes.filter(
    (node, index) => !drawnKinds.has(node.kind) && nodes.findIndex(({ kind }) => kind === node.kind) === index,
  );
  return {
    rest: { ...model, diagrams: model.diagrams.map((diagram) => withoutFigures(diagram, itemsOn(diagram), iri)) },
    drawing: sideBySide([...figures, ...bare.map((node) => ({ nodes: [node], edges: [] }))]),
    axioms,
  };
}
