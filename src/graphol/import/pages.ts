import { listed } from '../../base/wording';
import { isBuiltIn } from '../../owl/signature';
import { localName } from '../../rdf/prefixes';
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
import type { Taxonomy } from './taxonomy';

export interface Page {
  readonly name: string;
  readonly cards: readonly Card[];
  /** Its one card grows both ways from its root. */
  readonly around?: boolean;
}

/** The family that its subjects share, as "kinds of Vehicle", or else its largest subjects. */
function topicOf(cards: readonly Card[], taxonomy: Taxonomy | undefined): string {
  const sizes = new Map<string, number>();
  for (const { title, size } of cards) sizes.set(title, (sizes.get(title) ?? 0) + size);
  const family = sizes.size > 2 && taxonomy?.familyOf(cards.map(({ iri = '' }) => iri));
  if (family && !isBuiltIn(family) && localName(family) !== 'Thing')
    return `kinds of ${shorten(localName(family), 30)}`;
  const largest = [...sizes].sort(([, a], [, b]) => b - a).map(([title]) => shorten(title, 30));
  return listed(largest.length > 2 ? [...largest.slice(0, 2), `${largest.length - 2} more`] : largest);
}

/** Where it takes several pages, each is named after what it is about: "Classes: kinds of Vehicle". */
export function pagesOf(heading: string, cards: readonly Card[], taxonomy?: Taxonomy): Page[] {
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
    return { name: all.length > 1 ? `${heading}: ${topicOf(part, taxonomy)}` : heading, cards: part };
  });
}

export async function drawPage({ name, cards, around }: Page, id: string, look: Look): Promise<Diagram> {
  const sketch = new Sketch({ id, name, nodes: [], edges: [] });
  const figures = cards.map((card) => {
    const start = sketch.nodes.length;
    return { root: card.draw(sketch), rows: card.rows, items: sketch.nodes.slice(start).map((node) => node.id) };
  });
  const roots = figures.map(({ root }) => root);
  const laid = await layOut(sketch.diagram(), look, { roots, around });
  if (around) return laid;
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
