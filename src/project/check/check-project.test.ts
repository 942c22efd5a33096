import { describe, expect, test } from 'vitest';
import { WHOLE_DATA_LIMIT } from '../../reasoner/data/judge-data';
import { projectOf, short } from '../files.fixture';
import { checkProject } from './check-project';

const check = async (...texts) => checkProject(await projectOf(...texts));
const found = async (...texts) =>
  (await check(...texts)).map(({ rule, severity, focus }) => `${severity} ${rule} ${short(focus)}`);

const MODEL = `:Car a owl:Class; owl:disjointWith :Depot . :Depot a owl:Class . :Set a owl:Class .
  :at a owl:ObjectProperty; rdfs:domain :Car; rdfs:range :Depot . :next a owl:ObjectProperty, owl:TransitiveProperty .
  :Set rdfs:subClassOf [ a owl:Restriction; owl:onProperty :next; owl:allValuesFrom :Car ] .
  :axles a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:range xsd:positiveInteger .`;

test('an import is missing until its file is open', async () => {
  const importing = '<https://example.org/a> a owl:Ontology; owl:imports <http://example.org/b/> . :A a owl:Class .';
  expect(await found(importing)).toEqual(['warning import-missing http://example.org/b/']);
  expect(await found('<https://example.org/b> a owl:Ontology . :B a owl:Class .', importing)).toEqual([]);
});

test('an axiom outside OWL 2 RL is a note', async () => {
  const restricted = (kind) =>
    `:r a owl:ObjectProperty . :B a owl:Class . :A a owl:Class; rdfs:subClassOf [ a owl:Restriction; owl:onProperty :r; owl:${kind} :B ] .`;
  expect(await found(restricted('someValuesFrom'))).toEqual(['info outside-rl A']);
  expect(await found(restricted('allValuesFrom'))).toEqual([]);
});

test.each([
  '"1.5"^^xsd:integer',
  '"128"^^xsd:byte',
  '"2026-02-29"^^xsd:date',
  '"2026-03-10T21:40"^^xsd:dateTime',
  '"2026-03-10T21:40:00"^^xsd:dateTimeStamp',
  '"P"^^xsd:duration',
  '"yes"^^xsd:boolean',
])('%s is ill typed', async (literal) =>
  expect(await found(`:a :p ${literal} .`)).toEqual(['warning ill-typed-literal a']),
);

test('literals that are unusual but valid pass', async () => {
  const values =
    '"+007"^^xsd:byte, "2028-02-29"^^xsd:date, "2026-03-10T24:00:00-09:30"^^xsd:dateTime, "-INF"^^xsd:float, "PT0.5S"^^xsd:duration, "?"^^:own';
  expect(await found(`:a :p ${values} .`)).toEqual([]);
});

describe.each([
  ['a little', ''],
  [
    'too much to reason over whole',
    Array.from({ length: WHOLE_DATA_LIMIT + 1 }, (_, n) => `:car${n} :at :depot .`).join('\n'),
  ],
])('among %s data', (_, others) => {
  test('nothing is reported on what fits', async () => {
    expect(await found(MODEL, `${others} :a :at :b; :axles 4, "4.0"^^xsd:decimal .`)).toEqual([]);
  });

  test('a stated type that clashes with an inferred one is explained', async () => {
    const [finding, ...rest] = await check(MODEL, `${others} :a a :Depot; :at :b .`);
    expect([finding.rule, short(finding.focus), finding.because.length, rest]).toEqual(['inconsistent', 'a', 4, []]);
  });

  test('a type is followed along links', async () => {
    expect(await found(MODEL, `${others} :s a :Set; :next :a . :a :next :b . :b :next :c . :x :at :c .`)).toEqual([
      expect.stringMatching(/^error inconsistent/),
    ]);
  });

  test.each(['0', '"four"', '2, 4'])('the value %s clashes', async (value) => {
    expect(await found(MODEL, `${others} :ok :axles 2 . :a :axles ${value} .`)).toEqual(['error inconsistent a']);
  });

  test('individuals that are said to be the same share their types', async () => {
    expect(await found(MODEL, `${others} :a a :Car; owl:sameAs :b . :b a :Depot .`)).toEqual([
      expect.stringMatching(/^error inconsistent/),
    ]);
  });
});

describe('shapes', () => {
  const DATA = ':a a :Car; :mass 90; :limit 80 . :b a :Car; :mass 70; :limit 80 . [] a :Car; :mass 95; :limit 80 .';
  const PREFIXED = 'sh:prefixes [ sh:declare [ sh:prefix ""; sh:namespace "https://example.org/t#"^^xsd:anyURI ] ]';
  const messages = async (shapes) =>
    (await check(DATA, shapes)).map(({ severity, message }) => `${severity} ${message}`);

  test('set their own severity', async () => {
    expect(
      await messages(
        '[] sh:targetNode :a, :b; sh:property [ sh:path :mass; sh:maxInclusive 80; sh:severity sh:Warning; sh:message "Heavy" ] .',
      ),
    ).toEqual(['warning a, mass, “90”: Heavy']);
  });

  test('run SPARQL on each focus node, named or not', async () => {
    const select = 'SELECT $this ?m WHERE { $this :mass ?m { $this :limit ?l } FILTER (?m > ?l) # {\\n }';
    expect(
      await messages(`[] sh:targetClass :Car; sh:sparql [ ${PREFIXED}; sh:message "{?m} t"; sh:select "${select}" ] .`),
    ).toEqual(['error an unnamed Car: 95 t', 'error a: 90 t']);
  });

  test('take SPARQL targets and constraint components', async () => {
    const shapes = `:Under a sh:ConstraintComponent; sh:parameter [ sh:path :under ]; sh:validator [ sh:message "Not under {$under}"; sh:ask "ASK { FILTER ($value < $under) }" ] .
      [] a sh:NodeShape; sh:target [ ${PREFIXED}; sh:select "SELECT ?this { ?this a :Car FILTER isIRI(?this) }" ]; sh:property [ sh:path :mass; :under 75 ] .`;
    expect(await messages(shapes)).toEqual(['error a, mass, “90”: Not under 75']);
  });

  test('may not reach the network', async () => {
    const shapes =
      '[] sh:targetClass :Car; sh:sparql [ sh:select "SELECT $this { SERVICE <https://example.org/> { $this ?p ?o } }" ] .';
    await expect(messages(shapes)).rejects.toThrow(
      /1\.ttl: The shapes cannot be run\. SERVICE would reach the network/,
    );
  });
});
