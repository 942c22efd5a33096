import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawPlan } from '../../graphol/assertions/draw';
import { lookOfPlan } from '../../graphol/assertions/shapes';
import { meaningOf } from '../../graphol/axioms/diagram-axioms';
import { crosses, grown, overlap, segments } from '../../graphol/notation/geometry';
import { lineOf } from '../../graphol/picture/edge-marks';
import { extentOf } from '../../graphol/picture/node-marks';
import { linksOf } from '../../graphol/picture/scene';
import { Graph } from '../../rdf/graph';
import { tripleKey } from '../../rdf/term';
import { owl, rdf } from '../../rdf/vocabulary';
import { clickedThrough, clicks, diagramOf, tangledTriples } from './diagram.fixture';
import { unfoldingSteps } from './unfolding';

const notations = fc.constantFrom('full', 'simple');

/** Runs the check on seeded random data, after random clicks. */
const forAnyDiagram = (numRuns, check) =>
  fc.assert(
    fc.asyncProperty(tangledTriples, clicks, notations, async (triples, picks, notation) => {
      const data = Graph.of(triples);
      await check({ data, notation, ...clickedThrough(data, picks) });
    }),
    { seed: 7, numRuns },
  );

function tripleStatedBy(axiom) {
  if (axiom.kind === 'ClassAssertion') return [axiom.individual, rdf('type'), axiom.class];
  if (axiom.kind === 'SameIndividual') return [axiom.operands[0], owl('sameAs'), axiom.operands[1]];
  if (axiom.kind === 'DifferentIndividuals') return [axiom.operands[0], owl('differentFrom'), axiom.operands[1]];
  expect(axiom.kind).toBe(axiom.value.startsWith('"') ? 'DataPropertyAssertion' : 'ObjectPropertyAssertion');
  return [axiom.subject, axiom.property, axiom.value];
}

/** The triples that are about the individual or point at it. */
const triplesAt = (triples, term) =>
  triples.filter(([subject, property, object]) => subject === term || (object === term && property !== rdf('type')));

test('the axioms of the drawn diagram are exactly the triples that it claims to show', () =>
  forAnyDiagram(60, async ({ plan, neighbourhood }) => {
    const { statements, faults } = meaningOf((await drawPlan(plan, 'full')).diagram);
    expect(faults).toEqual([]);
    const stated = statements.map(({ axiom }) => tripleKey(tripleStatedBy(axiom)));
    expect(stated.sort()).toEqual([...neighbourhood.triples.keys()].sort());
  }));

test('the arrows of the simple view are the same triples', () =>
  forAnyDiagram(40, async ({ plan, neighbourhood }) => {
    const byKind = { membership: rdf('type'), same: owl('sameAs'), different: owl('differentFrom') };
    const arrows = linksOf((await drawPlan(plan, 'simple')).diagram).map(({ edge, source, target }) =>
      tripleKey([source.iri, edge.property?.iri ?? byKind[edge.kind], target.iri ?? target.value]),
    );
    expect(arrows.sort()).toEqual([...neighbourhood.triples.keys()].sort());
  }));

test('whatever is drawn is in the data', () =>
  forAnyDiagram(200, ({ data, neighbourhood }) => {
    expect([...neighbourhood.triples.values()].filter((triple) => !data.has(...triple))).toEqual([]);
  }));

test('each link of an individual on the diagram is drawn or counted', () =>
  forAnyDiagram(200, ({ data, plan, neighbourhood }) => {
    for (const term of neighbourhood.reachedBy.keys()) {
      const missing = triplesAt(data.triples(), term).filter((triple) => !neighbourhood.triples.has(tripleKey(triple)));
      expect(plan.hidden.get(term)).toBe(missing.length);
    }
  }));

test('the gaps of an unfolded individual add up to its links that are not drawn', () =>
  forAnyDiagram(200, ({ plan, neighbourhood }) => {
    for (const term of neighbourhood.branches.keys()) {
      const gaps = [...plan.gaps.values()].filter(({ step }) => step.individual === term);
      expect(gaps.reduce((sum, { count }) => sum + count, 0)).toBe(plan.hidden.get(term));
    }
  }));

test('unfolding leaves what is drawn in its column and its order', () =>
  forAnyDiagram(200, ({ data, steps, plan, neighbourhood }) => {
    const last = [...neighbourhood.reachedBy.keys()].at(-1);
    const after = diagramOf(data, [...steps, ...unfoldingSteps(last)]).plan;
    const places = ({ parts }) => parts.filter(({ kind }) => kind !== 'gap').map(({ id, column }) => `${column} ${id}`);
    const before = places(plan);
    expect(places(after).filter((place) => before.includes(place))).toEqual(before);
  }));

test('the layout keeps the order of each column', () =>
  forAnyDiagram(60, async ({ plan, notation }) => {
    const { boxes } = await drawPlan(plan, notation);
    for (const column of new Set(plan.parts.map((part) => part.column))) {
      const heights = plan.parts.filter((part) => part.column === column).map(({ id }) => boxes.get(id).y);
      expect(heights).toEqual(heights.toSorted((a, b) => a - b));
    }
  }));

test('no node or label covers another', () =>
  forAnyDiagram(60, async ({ plan, notation }) => {
    const { diagram } = await drawPlan(plan, notation);
    const boxes = diagram.nodes.map((node) => extentOf(node, lookOfPlan(plan)));
    expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
  }));

test('no line runs through a node', () =>
  forAnyDiagram(60, async ({ plan, notation }) => {
    const { diagram } = await drawPlan(plan, notation);
    for (const { edge, source, target } of linksOf(diagram)) {
      const stretches = segments(lineOf(edge, source, target));
      const hit = diagram.nodes.filter((node) => stretches.some((ends) => crosses(grown(node, -3), ...ends)));
      expect(hit).toEqual([]);
    }
  }));

test('lines run together only where they lead to the same node', () =>
  forAnyDiagram(60, async ({ plan, notation }) => {
    const links = linksOf((await drawPlan(plan, notation)).diagram);
    const stretches = links.flatMap(({ edge, source, target }) =>
      segments(lineOf(edge, source, target)).map(([from, to]) => ({
        ends: [source, target],
        box: {
          x: (from.x + to.x) / 2,
          y: (from.y + to.y) / 2,
          width: Math.abs(from.x - to.x) + 1,
          height: Math.abs(from.y - to.y) + 1,
        },
      })),
    );
    const isLevel = ({ box }) => box.width > box.height;
    const fused = stretches.filter((a) =>
      stretches.some(
        (b) => overlap(a.box, b.box) && isLevel(a) === isLevel(b) && !a.ends.some((end) => b.ends.includes(end)),
      ),
    );
    expect(fused).toEqual([]);
  }));
