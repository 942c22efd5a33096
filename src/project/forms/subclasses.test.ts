import { expect, test } from 'vitest';
import { short } from '../files.fixture';
import { fieldsOf } from './fields';
import { graphOf, iri } from './graphs.fixture';
import { instancesOf } from './schema';

const data = graphOf(':w a :Wagon . :l a :Loco . :s a :Ship .');
const vehiclesBy = (axioms) =>
  instancesOf([iri('Vehicle')], data, graphOf(axioms))
    .map(short)
    .sort();

test.each([
  ['subclasses', ':Wagon rdfs:subClassOf :Stock . :Stock rdfs:subClassOf :Vehicle . :Loco rdfs:subClassOf :Vehicle .'],
  ['a union under it', '[ owl:unionOf (:Wagon :Loco) ] rdfs:subClassOf :Vehicle .'],
  ['a union that defines it', ':Vehicle owl:equivalentClass [ owl:unionOf (:Wagon :Loco) ] .'],
  ['a disjoint union', ':Vehicle owl:disjointUnionOf (:Wagon :Loco) .'],
  ['a union in a union', '[ owl:unionOf (:Wagon [ owl:unionOf (:Loco :Tram) ]) ] owl:equivalentClass :Vehicle .'],
  ['equivalent classes', ':Wagon owl:equivalentClass :Vehicle . :Vehicle owl:equivalentClass :Loco .'],
  ['intersections', ':Wagon rdfs:subClassOf _:i . :Loco rdfs:subClassOf _:i . _:i owl:intersectionOf (:A :Vehicle) .'],
  ['an enumeration', ':Vehicle owl:equivalentClass [ owl:oneOf (:w :l) ] .'],
])('a class has the members that it gets through %s', (_, axioms) => {
  expect(vehiclesBy(axioms)).toEqual(['l', 'w']);
});

test.each([
  ['a union that it is under', ':Vehicle rdfs:subClassOf [ owl:unionOf (:Wagon :Loco) ] .'],
  ['the other side of a union', ':Thing owl:equivalentClass [ owl:unionOf (:Vehicle :Ship) ] .'],
  ['one side of an intersection', '[ owl:intersectionOf (:Wagon :Loco) ] rdfs:subClassOf :Vehicle .'],
])('a class gets no members from %s', (_, axioms) => {
  expect(vehiclesBy(axioms)).toEqual([]);
});

test('a form has the fields of a superclass that is drawn through a union', () => {
  const schema = graphOf('[ owl:unionOf (:Wagon :Loco) ] rdfs:subClassOf :Vehicle . :mass rdfs:domain :Vehicle .');
  expect(fieldsOf(iri('l'), data, schema).map(({ label }) => label)).toEqual(['label', 'mass']);
});

test('a form has a field whose domain is a union with its class', () => {
  const schema = graphOf(':mass rdfs:domain [ owl:unionOf (:Wagon :Loco) ] .');
  expect(fieldsOf(iri('l'), data, schema).map(({ label }) => label)).toEqual(['label', 'mass']);
});
