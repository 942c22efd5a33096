import { layOut } from '../draw/layout';
import { Sketch } from '../draw/sketch';
import { applyPatch } from '../edit/patch';
import type { Diagram } from '../model';
import type { Look } from '../names';
import { boundsOf, left, right } from '../notation/geometry';
import { shorten } from '../notation/text';
import { amend } from '../optional';
import { wiringOf } from '../wiring';
import { type Card, PAGE_SIZE } from './card';
import { inParts } from './subjects';

export interface Page {
  readonly name: string;
  readonly cards: readonly Card[];
}

/** Named like the volumes of a dictionary: "Classes: Action – Event". */
export function pagesOf(heading: string, cards: readonly Card[]): Page[] {
  return inParts(cards, PAGE_SIZE).map((part, _, all) => {
    const span = [...new Set([part[0], part.at(-1)].map((card) => shorten(card?.title ?? '', 30)))].join(' – ');
    return { name: all.length > 1 ? `${heading}: ${span}` : heading, cards: part };
  });
}

export async function drawPage({ name, cards }: Page, id: string, look: Look): Promise<Diagram> {
  const sketch = new Sketch({ id, name, nodes: [], edges: [] });
  const roots = cards.map((card) => card.draw(sketch));
  const laid = await layOut(sketch.diagram(), look, { roots });
  return roots.filter((_, index) => cards[index]?.rows).reduce(stretch, laid);
}

/** Makes a class as tall as its rows, so that each has a straight arrow of its own. It has its layer to itself. */
function stretch(diagram: Diagram, id: string): Diagram {
  const wiring = wiringOf(diagram);
  const root = wiring.node(id);
  const rows = wiring.edgesAt(id).flatMap((edge) => {
    const outward = edge.source === id;
    const node = wiring.node(outward ? edge.target : edge.source);
    return node
      ? [{ edge, outward, node, y: node.y + ((outward ? edge.targetAnchor : edge.sourceAnchor)?.y ?? 0) }]
      : [];
  });
  if (!root || rows.length < 2) return diagram;
  const firstLayerEnd = Math.min(...rows.map(({ node }) => right(node)));
  if (rows.some(({ node }) => left(node) > firstLayerEnd) || new Set(rows.map(({ y }) => y)).size < rows.length)
    return diagram;
  const span = boundsOf(rows.map(({ y }) => ({ x: 0, y })));
  const y = Math.round(span.y) + 0;
  return applyPatch(diagram, {
    nodes: [{ ...root, y, height: Math.max(root.height, 2 * Math.ceil(span.height / 2) + 20) }],
    edges: rows.map((row) =>
      amend(row.edge, {
        bends: undefined,
        [row.outward ? 'sourceAnchor' : 'targetAnchor']: row.y === y ? undefined : { x: 0, y: row.y - y },
      }),
    ),
  });
}
