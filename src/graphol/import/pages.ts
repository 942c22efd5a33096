import { inColumns } from '../draw/columns';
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
  const runs: Card[][] = [];
  for (const card of cards) {
    if (runs.at(-1)?.[0]?.title === card.title) runs.at(-1)?.push(card);
    else runs.push([card]);
  }
  // The cards of one subject stay on one page, if any page can hold them.
  const blocks = runs
    .flatMap((run) => inParts(run, PAGE_SIZE))
    .map((run) => ({ run, size: run.reduce((sum, { size }) => sum + size, 0) }));
  return inParts(blocks, PAGE_SIZE).map((page, _, all) => {
    const part = page.flatMap(({ run }) => run);
    const span = [...new Set([part[0], part.at(-1)].map((card) => shorten(card?.title ?? '', 30)))].join(' – ');
    return { name: all.length > 1 ? `${heading}: ${span}` : heading, cards: part };
  });
}

export async function drawPage({ name, cards }: Page, id: string, look: Look): Promise<Diagram> {
  const sketch = new Sketch({ id, name, nodes: [], edges: [] });
  const figures = cards.map((card) => {
    const start = sketch.nodes.length;
    return { root: card.draw(sketch), rows: card.rows, items: sketch.nodes.slice(start).map((node) => node.id) };
  });
  const roots = figures.map(({ root }) => root);
  const laid = await layOut(sketch.diagram(), look, { roots });
  const stretched = roots.filter((_, index) => figures[index]?.rows).reduce(stretch, laid);
  return inColumns(
    stretched,
    figures.map(({ items }) => items),
    look,
  );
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
