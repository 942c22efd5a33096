import type { Axiom } from '../../owl/axiom';
import { axiomKey } from '../../owl/syntax/functional-writer';
import type { Iri } from '../../rdf/term';
import { flagAxioms } from '../axioms/said';
import { partOf } from '../edit/clipboard';
import { type Patch, shifted } from '../edit/patch';
import { type Diagram, FLAGS, type Flag, type TermFacts } from '../model';
import type { Look } from '../names';
import { boundsOf, grown, minus, overlap, right, rounded } from '../notation/geometry';
import { amend } from '../optional';
import { extentOf } from '../picture/node-marks';
import { pictureBox } from '../picture/scene';
import { drawAxiom, hasFigure, termNodes } from './figures';
import { layOut } from './layout';
import { Sketch } from './sketch';

/** A small taxonomy reads best from the top down. */
const isSmallTaxonomy = ({ nodes }: Diagram) =>
  nodes.length <= 14 && nodes.every(({ kind }) => kind === 'concept' || kind.endsWith('union'));

/** Lays these nodes out where they are, or beside the rest if they would cover any of it. */
export async function tidy(diagram: Diagram, items: readonly string[], look: Look): Promise<Patch> {
  const part = { ...diagram, ...partOf(diagram, items) };
  const ids = new Set(part.nodes.map(({ id }) => id));
  const laid = await layOut(part, look, { down: isSmallTaxonomy(part) });
  const box = pictureBox(laid, look);
  const others = diagram.nodes.filter(({ id }) => !ids.has(id)).map((node) => grown(extentOf(node, look), 20));
  let centre = { ...box, ...rounded(boundsOf(part.nodes)) };
  for (const other of others.sort((a, b) => right(a) - right(b))) {
    if (others.some((each) => overlap(each, centre)) && right(other) + box.width / 2 > centre.x) {
      centre = { ...centre, x: Math.ceil(right(other) + box.width / 2) };
    }
  }
  const moved = shifted(laid, rounded(minus(centre, box)));
  const crossing = diagram.edges.filter(({ source, target }) => ids.has(source) !== ids.has(target));
  return { nodes: moved.nodes, edges: [...moved.edges, ...crossing.map((edge) => amend(edge, { bends: undefined }))] };
}

/** The flag that says this axiom, if it is a characteristic of a named property. */
export function flagOf(axiom: Axiom): { iri: Iri; flag: Flag; said: Axiom } | undefined {
  if (!('property' in axiom) || typeof axiom.property !== 'string' || !axiom.kind.endsWith('Property'))
    return undefined;
  const iri = axiom.property;
  const kind = axiom.kind === 'FunctionalDataProperty' ? 'attribute' : 'role';
  return FLAGS.flatMap((flag) => flagAxioms(kind, iri, [flag]).map((said) => ({ iri, flag, said }))).find(
    ({ said }) => axiomKey(said) === axiomKey(axiom),
  );
}

/** Just these axioms, each term once, with no layout yet. */
export function sketchAxioms(axioms: readonly Axiom[]): { diagram: Diagram; terms: Record<Iri, TermFacts> } {
  const sketch = new Sketch({ id: 'axioms', name: 'Axioms', nodes: [], edges: [] });
  const term = termNodes(sketch, (kind) => kind !== 'value-domain');
  const terms: Record<Iri, TermFacts> = {};
  for (const axiom of axioms.filter(hasFigure)) {
    drawAxiom(sketch, axiom, term);
    const found = flagOf(axiom);
    if (found) terms[found.iri] = { flags: [...(terms[found.iri]?.flags ?? []), found.flag] };
  }
  return { diagram: sketch.diagram(), terms };
}
