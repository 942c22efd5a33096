import { describe, expect, test } from 'vitest';
import { showAxiom } from '../syntax/functional-writer';
import { readManchester } from './reader';

const HEAD = 'Prefix: : <https://example.org/t#>\nOntology: <https://example.org/t>\n';
const read = (body) => readManchester(HEAD + body);
const short = (axiom) => showAxiom(axiom).replace(/<[^>]*#([^>]*)>/g, '$1');
const stated = (body) => read(body).ontology.axioms.filter(({ kind }) => kind !== 'Declaration');

function failure(body) {
  try {
    return read(body);
  } catch ({ line, message }) {
    return `${line - 2}: ${message}`;
  }
}

describe('reads', () => {
  test.each([
    [
      'Class: A SubClassOf: B or C and not D',
      'SubClassOf(A ObjectUnionOf(B ObjectIntersectionOf(C ObjectComplementOf(D))))',
    ],
    ['Class: B Class: A SubClassOf: p some B and C', 'SubClassOf(A ObjectIntersectionOf(C ObjectSomeValuesFrom(p B)))'],
    [
      'Class: A SubClassOf: B that inverse (p) Self',
      'SubClassOf(A ObjectIntersectionOf(B ObjectHasSelf(ObjectInverseOf(p))))',
    ],
    [
      'Class: A SubClassOf: d some integer[>=1,<5]',
      'SubClassOf(A DataSomeValuesFrom(d DatatypeRestriction(integer maxExclusive "5"^^integer minInclusive "1"^^integer)))',
    ],
    ['Class: A SubClassOf: value value 1.5f', 'SubClassOf(A DataHasValue(value "1.5"^^float))'],
    ['Class: p value i SubClassOf: B', 'SubClassOf(ObjectHasValue(p i) B)'],
    ['Class: B SuperClassOf: p value i', 'SubClassOf(ObjectHasValue(p i) B)'],
    ['Class: A DisjointWith: B # twice\r\nClass: B DisjointWith: A', 'DisjointClasses(A B)'],
    ['DataProperty: d ObjectProperty: p Class: A HasKey: d p', 'HasKey(A (p) (d))'],
    [
      'ObjectProperty: inverse (p) SubPropertyChain: o o q',
      'SubObjectPropertyOf(ObjectPropertyChain(o q) ObjectInverseOf(p))',
    ],
    ['Individual: A Facts: not d true Class: A', 'NegativeDataPropertyAssertion(d A "true"^^boolean)'],
  ])('%s', (body, axiom) => expect(stated(body).map(short)).toEqual([axiom]));
});

test('annotations belong to the entry that they precede', () => {
  const [first, second] = stated('Class: A SubClassOf: Annotations: Annotations: n 1 n 2, n 3 B, C');
  expect(first.annotations.map(({ annotations }) => annotations?.length)).toEqual([1, undefined]);
  expect(second.annotations).toBeUndefined();
});

test('a later use shows the kind of an undeclared property', () => {
  const axioms = stated('Class: A SubClassOf: d min 1 Individual: i Facts: d 4');
  expect(axioms.map(short)).toContain('SubClassOf(A DataMinCardinality(1 d))');
});

test('names without a frame, and kinds that nothing shows, are noted', () => {
  expect(read('Class: A SubClassOf: p min 1').notes).toEqual([
    'No frame declares p. The kind of each was taken from its use.',
    'Read as an object property, since nothing says whether it is a data property: p.',
  ]);
});

test('a rule is skipped, and its line is given', () => {
  const { ruleLines, ontology } = read('Class: A\nRule: A(?x), d(?x, "1"^^xsd:int) -> B(?<urn:y>)\nClass: B');
  expect(ruleLines).toEqual([4]);
  expect(ontology.axioms.map(short)).toEqual(['Declaration(Class(A))', 'Declaration(Class(B))']);
});

describe('bad syntax gives its line and cause', () => {
  test.each([
    ['Class: A\nSubClassOf: p some\nClass: B', '2: “some” must be followed by a class or a datatype.'],
    ['Class: A\nSubClassOf: (B or\nC\nClass: B', '2: The bracket “(” is not closed.'],
    ['Class: A\nSubClassOf: B)', '2: The bracket “)” closes nothing.'],
    ['Class: A\nSubclassOf: B', '2: Manchester syntax has no keyword “SubclassOf:”. Did you mean “SubClassOf:”?'],
    ['Class: A\nSubClassOf:B', '2: Write “SubClassOf:” with a colon, and a space after it.'],
    ['Class: A\nSubClassOf: B\nC', '3: A comma, or a word such as “and” or “some”, is missing between “B” and “C”.'],
    ['Class: A\nSubClassOf: B AND C', '2: Write “AND” as “and”.'],
    ['Class: A\nSubClassOf: B,\nClass: B', '2: “,” must be followed by a further entry.'],
    ['Class: A\nSubClassOf: p max B', '2: Expected a whole number, but found “B”.'],
    ['Class: A\nAnnotations: n "open\nClass: B', '2: A text in double quotes is not closed.'],
    ['Class: A\nAnnotations: n\nClass: B', '2: “n” must be followed by a value.'],
    ['Class: A\nDomain: B', '2: A class cannot have “Domain:”.'],
    ['Class: A\nSubClassOf: ex:B', '2: Undefined prefix "ex:".'],
    ['ObjectProperty: p\nClass: A SubClassOf: p', '2: “p” is an object property, but a class must stand here.'],
    ['DataProperty: d\nIndividual: i Facts: d j', '2: Expected a number, or a text in double quotes, but found “j”.'],
    ['Class: A\nDisjointClasses: A', '2: It takes two or more, with commas between them.'],
  ])('%j', (body, message) => expect(failure(body)).toBe(message));

  test('brackets that nest without end', () => {
    expect(failure(`Class: A SubClassOf: ${'('.repeat(500)}B${')'.repeat(500)}`)).toBe(
      '1: Expressions nest over 200 deep.',
    );
  });
});
