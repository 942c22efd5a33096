import { expect, test } from 'vitest';
import { Graph } from '../../rdf/graph';
import { owl } from '../../rdf/vocabulary';
import { classRows, classSections } from './class-list';
import { graphOf, iri } from './graphs.fixture';

const RAILWAY =
  ':Wagon a owl:Class . :Train a owl:Class . :Brake a owl:Class . :fast a :Brake . :pass a owl:NamedIndividual .';
const PIZZAS = ':Base a owl:Class . :Pizza a owl:Class . :Country a owl:Class . :italy a :Country .';

/** The list as it first shows, a name a row. */
function listOf(dataText, ownText, state = {}) {
  const data = graphOf(dataText);
  const own = graphOf(ownText).triples();
  const schema = Graph.of([...graphOf(RAILWAY).triples(), ...own]);
  const sections = classSections(data, schema, [own]);
  const rows = classRows(sections, [data, schema], { search: '', isRailwayOpen: !sections.hasOwn, ...state });
  return rows.map((row) => (row.kind === 'heading' ? 'Railway' : row.name));
}

test('classes with members in the data come first, then one’s own, then the railway model’s', () => {
  const names = listOf(':a a :Pizza . :b a :Wagon .', PIZZAS, { isRailwayOpen: true });
  expect(names).toEqual(['Pizza', 'Wagon', 'Country', 'Base', 'Railway', 'Brake', 'Train']);
});

test('the railway model is folded when the project declares classes', () => {
  expect(listOf('', PIZZAS)).toEqual(['Country', 'Base', 'Pizza', 'Railway']);
});

test('the railway model is folded when the data uses a class that it does not have', () => {
  expect(listOf(':a a :Car .', '')).toEqual(['Car', 'Railway']);
});

test('the railway model is unfolded when the project has no other classes', () => {
  expect(listOf(':b a :Wagon .', '')).toEqual(['Wagon', 'Railway', 'Brake', 'Train']);
});

test('a search finds a class under the folded heading', () => {
  expect(listOf('', PIZZAS, { search: 'wag' })).toEqual(['Railway', 'Wagon']);
});

test('a search finds a member under the folded heading', () => {
  expect(listOf('', PIZZAS, { search: 'fast' })).toEqual(['Railway', 'Brake', 'fast']);
});

test('the open class shows with its members under the folded heading', () => {
  expect(listOf('', PIZZAS, { openClass: iri('Brake') }).slice(3)).toEqual(['Railway', 'Brake', 'fast']);
});

test('“Without a class” is not listed while it is empty, even if owl:Thing is declared', () => {
  expect(listOf('', 'owl:Thing a owl:Class . :Pizza a owl:Class .')).toEqual(['Pizza', 'Railway']);
});

test('“Without a class” holds the project’s individuals, and not the railway model’s', () => {
  const names = listOf(':a :p 1 .', ':b a owl:NamedIndividual .', { openClass: owl('Thing'), isRailwayOpen: false });
  expect(names).toEqual(['Without a class', 'a', 'b', 'Railway']);
});

test('a class whose members are all in subclasses is told from an empty one', () => {
  const schema = graphOf(':Food a owl:Class . :Drink a owl:Class . :Pizza rdfs:subClassOf :Food .');
  const { first } = classSections(graphOf(':a a :Pizza .'), schema, [schema.triples()]);
  expect(first.filter(({ isOnlyAbove }) => isOnlyAbove).map(({ name }) => name)).toEqual(['Food']);
});

test('classes of one name are told apart', () => {
  const own = '<https://example.org/a#Signal> a owl:Class . <https://example.org/b#Signal> a owl:Class .';
  expect(listOf('', own)).toEqual(['Signal (a)', 'Signal (b)', 'Railway']);
});
