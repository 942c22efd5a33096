import { ok, type Result, refuse } from '../../base/result';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { type Sketch, sizeFor } from '../draw/sketch';
import { type Diagram, isTermNode, type Point, type Quantifier, type TermNode } from '../model';
import { bottom, boundsOf, distance, GRID, rounded, top } from '../notation/geometry';
import { textWidth } from '../notation/text';
import { bestPlaced, outwards } from './free-space';
import type { Drawn } from './items';

/** A whole figure about one node, in a modeller's words. */
export type Recipe =
  | { readonly make: 'subclass' | 'superclass' | 'inverse' | 'domain' | 'range' | 'instance'; readonly iri: Iri }
  | { readonly make: 'disjoint'; readonly iris: readonly Iri[] }
  | { readonly make: 'property' | 'attribute'; readonly iri: Iri; readonly range: Iri }
  | {
      readonly make: 'restriction';
      readonly kind: 'role' | 'attribute';
      readonly iri: Iri;
      readonly quantifier: Quantifier;
      readonly filler?: Iri;
    };

const EXISTS = { kind: 'exists' } as const;
const up = (length: number) => Math.ceil(length / GRID) * GRID;
const halfLabel = (iri: Iri) => up(Math.max(35, textWidth(localName(iri)) / 2));

/** Draws it in the nearest free space, and selects what it is about. */
export function addFigure(diagram: Diagram, at: TermNode, recipe: Recipe): Result<Drawn> {
  const isProperty = at.kind === 'role' || at.kind === 'attribute';
  const fits = {
    subclass: at.kind === 'concept' || isProperty,
    superclass: at.kind === 'concept' || isProperty,
    disjoint: at.kind === 'concept' || isProperty,
    inverse: at.kind === 'role',
    domain: isProperty,
    range: isProperty,
  }[recipe.make as string];
  if (!(fits ?? at.kind === 'concept')) return refuse('That cannot be added to this kind of node.');
  return ok(bestPlaced(diagram, candidates(diagram, at, recipe)));
}

type Candidate = (sketch: Sketch) => string;

/** The ways to draw it, the best first. Each gives the node to select. */
function* candidates(diagram: Diagram, at: TermNode, recipe: Recipe): Generator<Candidate> {
  const nearest = (kind: TermNode['kind'], iri: Iri) =>
    diagram.nodes
      .filter((node) => isTermNode(node) && node.kind === kind && node.iri === iri && node !== at)
      .sort((a, b) => distance(a, at) - distance(b, at))[0];
  /** A point `gap` beyond the left or the right side of the node. */
  const beside = (side: number, gap: number, y: number): Point => ({ x: at.x + side * (up(at.width / 2) + gap), y });
  const rows = function* (step: number) {
    for (const row of outwards(30)) for (const side of [1, -1]) yield { side, y: at.y + row * step };
  };
  const valuesOf = (kind: string) => (kind === 'attribute' ? 'value-domain' : 'concept');

  switch (recipe.make) {
    case 'subclass':
    case 'superclass':
    case 'instance': {
      const content = { kind: recipe.make === 'instance' ? 'individual' : at.kind, iri: recipe.iri } as const;
      const join = (sketch: Sketch, id: string) => {
        const [source, target] = recipe.make === 'superclass' ? [at.id, id] : [id, at.id];
        sketch.edge(recipe.make === 'instance' ? 'membership' : 'inclusion', source, target);
        return id;
      };
      const present = nearest(content.kind, recipe.iri);
      if (present) yield (sketch) => join(sketch, present.id);
      const step = Math.max(sizeFor(content).width, 2 * halfLabel(recipe.iri)) / 2 + 20;
      for (let level = 0; level < 12; level++) {
        const y = recipe.make === 'superclass' ? top(at) - 85 - 90 * level : bottom(at) + 85 + 90 * level;
        for (const column of outwards(6 + level)) {
          yield (sketch) => join(sketch, sketch.node(content, { x: at.x + up(column * step), y: Math.round(y) }));
        }
      }
      return;
    }
    case 'property':
    case 'attribute': {
      const kind = recipe.make === 'property' ? 'role' : 'attribute';
      const range = { kind: valuesOf(kind), iri: recipe.range } as const;
      const arm = Math.max(90, halfLabel(recipe.iri) + 30);
      const figure = (sketch: Sketch, middle: Point, way: Point, end: string) => {
        const property = sketch.node({ kind, iri: recipe.iri }, middle);
        for (const [square, sign, target] of [
          ['domain-restriction', -1, at.id],
          ['range-restriction', 1, end],
        ] as const) {
          const place = { x: middle.x + sign * way.x, y: middle.y + sign * way.y };
          const id = sketch.node({ kind: square, quantifier: EXISTS }, place);
          sketch.edge('input', property, id);
          sketch.edge('inclusion', id, target);
        }
        return property;
      };
      const present = kind === 'role' && nearest('concept', recipe.range);
      if (present && distance(present, at) < 900) {
        const way = { x: present.x < at.x ? -arm : arm, y: 0 };
        const middle = rounded(
          boundsOf([
            { x: at.x, y: at.y },
            { x: present.x, y: present.y },
          ]),
          GRID,
        );
        for (const row of outwards(2))
          yield (sketch) => figure(sketch, { x: middle.x, y: middle.y + row * 80 }, way, present.id);
      }
      for (const { side, y } of rows(kind === 'role' ? 80 : 60)) {
        const far = beside(side, 100 + 2 * arm + up(sizeFor(range).width / 2), y);
        yield (sketch) => figure(sketch, beside(side, 50 + arm, y), { x: side * arm, y: 0 }, sketch.node(range, far));
      }
      return;
    }
    case 'restriction':
      for (const { side, y } of rows(70)) {
        yield (sketch) => {
          const square = sketch.node(
            { kind: 'domain-restriction', quantifier: recipe.quantifier },
            beside(side, 60, y),
          );
          const gap = 120 + halfLabel(recipe.iri);
          sketch.edge('input', sketch.node({ kind: recipe.kind, iri: recipe.iri }, beside(side, gap, y)), square);
          if (recipe.filler) {
            const filler = { kind: valuesOf(recipe.kind), iri: recipe.filler } as const;
            const id = sketch.node(filler, beside(side, Math.max(gap, 100 + up(sizeFor(filler).width / 2)), y + 70));
            sketch.edge('input', id, square, { bends: [beside(side, 60, y + 70)] });
          }
          sketch.edge('inclusion', at.id, square);
          return square;
        };
      }
      return;
    case 'domain':
    case 'range': {
      const kind = recipe.make === 'domain' ? 'domain-restriction' : 'range-restriction';
      const end = { kind: recipe.make === 'range' ? valuesOf(at.kind) : 'concept', iri: recipe.iri } as const;
      const gap = Math.max(50, halfLabel(at.iri));
      for (const row of rows(70)) {
        const side = recipe.make === 'domain' ? -row.side : row.side;
        yield (sketch) => {
          const square = sketch.node({ kind, quantifier: EXISTS }, beside(side, gap, row.y));
          sketch.edge('input', at.id, square);
          sketch.edge(
            'inclusion',
            square,
            sketch.node(end, beside(side, gap + 50 + up(sizeFor(end).width / 2), row.y)),
          );
          return at.id;
        };
      }
      return;
    }
    case 'inverse':
      for (const { side, y } of rows(80)) {
        yield (sketch) => {
          const inverse = sketch.node({ kind: 'role-inverse' }, beside(side, 40 + halfLabel(at.iri), y));
          const id = sketch.node(
            { kind: 'role', iri: recipe.iri },
            beside(side, 110 + halfLabel(at.iri) + halfLabel(recipe.iri), y),
          );
          sketch.edge('input', at.id, inverse);
          sketch.edge('equivalence', id, inverse);
          return id;
        };
      }
      return;
    case 'disjoint': {
      const present = recipe.iris.map((iri) => nearest(at.kind, iri));
      const all = boundsOf([at, ...present.filter((node) => node !== undefined)]);
      for (const level of [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6]) {
        for (const column of outwards(4)) {
          yield (sketch) => {
            const hub = rounded(
              { x: all.x + column * 70, y: all.y + Math.sign(level) * (all.height / 2) + level * 60 },
              GRID,
            );
            const spot = (index: number, by: number) => ({
              x: hub.x + by + 170 * index,
              y: hub.y + Math.sign(level) * 80,
            });
            const others = recipe.iris.map(
              (iri, index) => present[index]?.id ?? sketch.node({ kind: at.kind, iri }, spot(index, 0)),
            );
            if (at.kind === 'concept') {
              const hexagon = sketch.node({ kind: 'disjoint-union' }, hub);
              for (const id of [at.id, ...others]) sketch.edge('input', id, hexagon);
              return hexagon;
            }
            let count = 0;
            [at.id, ...others].forEach((first, index, each) => {
              for (const second of each.slice(index + 1)) {
                const not = sketch.node({ kind: 'complement' }, { x: hub.x + 80 * count++, y: hub.y });
                sketch.edge('input', second, not);
                sketch.edge('inclusion', first, not);
              }
            });
            return at.id;
          };
        }
      }
    }
  }
}
