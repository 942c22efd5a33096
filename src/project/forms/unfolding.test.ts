import { expect, test } from 'vitest';
import { short } from '../files.fixture';
import { CENTRE, diagramOf } from './diagram.fixture';
import { graphOf, iri } from './graphs.fixture';
import {
  FIRST_LINKS,
  folded,
  hiddenLinks,
  MORE_LINKS,
  MOST_LINKS,
  PROPERTIES_A_STEP,
  unfoldingSteps,
} from './unfolding';

const unfolding = (...names) => names.flatMap((name) => unfoldingSteps(iri(name)));
const drawnIn = ({ neighbourhood }) =>
  [...neighbourhood.triples.values()].map((triple) => triple.map((term) => short(term).replace(/^.*#/, '')).join(' '));
const gapsIn = ({ plan }) => plan.parts.filter(({ kind }) => kind === 'gap').map(({ text }) => text);
const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1)).join('\n');
const HUB = graphOf(repeated(5000, (n) => `:stop${n} :at :a .`));
const firstGapStep = ({ plan }) => [...plan.gaps.values()][0].step;

test('an individual comes with its classes, its values, and its links both ways', () => {
  const data = graphOf(':c :pulls :a . :a :at :b; :mass "9"; a :Wagon, owl:NamedIndividual . :b :in :d .');
  expect(drawnIn(diagramOf(data))).toEqual(['a type Wagon', 'a mass "9"', 'a at b', 'c pulls a']);
});

test('a hub draws its first few links, in the order of their numbers', () => {
  expect(drawnIn(diagramOf(HUB))).toEqual(['stop1 at a', 'stop2 at a', 'stop3 at a', 'stop4 at a']);
});

test('a hub says how many links are not drawn', () => {
  expect(gapsIn(diagramOf(HUB))).toEqual(['4,996 more: at']);
});

test('a single link is drawn instead of being counted', () => {
  const data = graphOf(`:a :at :b . ${repeated(FIRST_LINKS + 1, (n) => `:stop${n} :at :b .`)}`);
  expect(gapsIn(diagramOf(data, unfolding('b')))).toEqual([]);
});

test('a gap draws more of its links', () => {
  expect(drawnIn(diagramOf(HUB, [firstGapStep(diagramOf(HUB))]))).toHaveLength(FIRST_LINKS + MORE_LINKS);
});

test('any one link of a hub can be drawn by itself', () => {
  const { neighbourhood, sources } = diagramOf(HUB);
  const step = [...hiddenLinks(CENTRE, neighbourhood, sources)].find(({ other }) => other === iri('stop4321'));
  expect(drawnIn(diagramOf(HUB, [step])).slice(FIRST_LINKS)).toEqual(['stop4321 at a']);
});

test('a full diagram still counts what it leaves out', () => {
  const { plan } = diagramOf(HUB, Array(100).fill(firstGapStep(diagramOf(HUB))));
  expect(plan.hidden.get(CENTRE)).toBe(5000 - MOST_LINKS);
});

test('the links of very many properties are counted in one gap', () => {
  const data = graphOf(repeated(PROPERTIES_A_STEP + 7, (n) => `:a :p${n} 1, 2 .`));
  expect(gapsIn(diagramOf(data))).toEqual(['14 more links from it']);
});

test('an individual in a cycle is drawn once', () => {
  const { plan } = diagramOf(graphOf(':a :p :a, :b . :b :p :c . :c :p :a .'), unfolding('b', 'c'));
  expect(plan.parts.filter(({ kind }) => kind === 'individual').map(({ term }) => short(term))).toEqual([
    'a',
    'b',
    'c',
  ]);
});

test('folding forgets what was unfolded beyond', () => {
  const { sources, steps } = diagramOf(graphOf(':a :p :b, :e . :b :p :c . :c :p :d .'), unfolding('b', 'c', 'e'));
  expect(folded(CENTRE, steps, iri('b'), sources)).toEqual(unfolding('e'));
});

test('an individual stays unfolded when another way still leads to it', () => {
  const data = graphOf(':a :p :e . :e :p :c . :c :p :d .');
  expect(drawnIn(diagramOf(data, unfolding('b', 'c', 'e')))).toContain('c p d');
});

test('a link that was picked goes when the data loses it', () => {
  const step = { kind: 'link', individual: CENTRE, direction: 'out', property: iri('p'), other: iri('gone') };
  expect(drawnIn(diagramOf(graphOf(':a :p :b .'), [step]))).toEqual(['a p b']);
});

test('what an ontology asserts of an individual is drawn once, and its axioms are not', () => {
  const schema = graphOf(`:a a :Brake; :code "G" . :Fast a owl:Class; :example :a; owl:oneOf (:a) .
    [] a owl:Restriction; owl:hasValue :a . [] sh:targetNode :a .`);
  expect(drawnIn(diagramOf(graphOf(':a :code "G" .'), [], schema))).toEqual(['a type Brake', 'a code "G"']);
});
