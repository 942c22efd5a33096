import { expect, test } from 'vitest';
import { sentence } from './english';
import { readFunctional } from './syntax/functional-reader';

const read = (text) => readFunctional(`Prefix(:=<https://example.org/>) Ontology(${text})`).ontology.axioms[0];

test.each([
  ['SubClassOf(:Wagon ObjectMaxCardinality(4 :carries))', 'Every Wagon has at most 4 values for carries'],
  [
    'SubClassOf(:Run ObjectExactCardinality(1 :hasTrain :Train))',
    'Every Run has exactly 1 value for hasTrain that is a Train',
  ],
  ['SubClassOf(:Wagon ObjectAllValuesFrom(:carries :ITU))', 'Every Wagon can only have an ITU as a value for carries'],
  ['ObjectPropertyDomain(:carries :Wagon)', 'Whatever has a value for carries is a Wagon'],
  ['FunctionalObjectProperty(:pulls)', 'Nothing has more than one value for pulls'],
  ['DisjointClasses(:Coach :Wagon)', 'Nothing is both a Coach and a Wagon'],
  ['DisjointClasses(:Coach :Engine :Wagon)', 'No two of Coach, Engine and Wagon share a member'],
  [
    'SubClassOf(<https://a.example/yard#Wagon> <https://a.example/fleet/Wagon>)',
    'Every Wagon (yard) is a Wagon (fleet)',
  ],
  [
    'SubClassOf(<https://a.example/ns#Wagon> <https://b.example/ns#Wagon>)',
    'Every Wagon (https://a.example/ns) is a Wagon (https://b.example/ns)',
  ],
  [
    'SubClassOf(:Wagon ObjectAllValuesFrom(:follows :Wagon))',
    'Every Wagon can only have a Wagon as a value for follows',
  ],
])('%s is read as “%s”', (axiom, words) => expect(sentence(read(axiom))).toBe(words));
