import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isIri } from '../../rdf/term';
import { readTurtle } from '../../rdf/turtle-reader';
import { rdfs } from '../../rdf/vocabulary';
import { t, typo } from '../vocabulary';
import { describeExtension } from './describe';
import { attribute, COLD, described, link, own } from './extension.fixture';
import { MODEL_SUBCLASSES } from './railway-terms';

const model = readTurtle(readFileSync('ontology/railway.ttl', 'utf8')).triples;
const labels = (items) => items.map(({ label }) => label);
const restriction = (type, property, rest) =>
  `${type} rdfs:subClassOf [ a owl:Restriction; owl:onProperty ${property}; ${rest} ] .`;

it('knows the subclasses that the bundled model states', () => {
  const stated = model.filter(([sub, link, sup]) => link === rdfs('subClassOf') && isIri(sub) && isIri(sup));
  const known = MODEL_SUBCLASSES.flatMap(([parent, children]) => children.map((child) => `${child} ${parent}`));
  expect(known.sort()).toEqual(stated.map(([sub, , sup]) => `${sub} ${sup}`).sort());
});

describe('there is no extension in', () => {
  it('the railway model', () => expect(describeExtension(model)).toBeUndefined());

  it.each([
    ['an unrelated ontology', `:Cat rdfs:subClassOf :Pet . ${attribute('age', ':Pet', 'xsd:integer')}`],
    ['a borrowed term that is declared again', 't:Wagon a owl:Class . t:uicWagonNumber rdfs:domain t:Wagon .'],
    ['a sibling of a railway class', ':Lake rdfs:subClassOf dul:Place .'],
    ['a property of everything', attribute('note', 'owl:Thing', 'xsd:string')],
    ['a general vocabulary', 'org:Organization rdfs:subClassOf foaf:Agent . foaf:mbox rdfs:domain foaf:Agent .'],
  ])('%s', (_, text) => expect(described(text)).toBeUndefined());
});

describe('kinds', () => {
  it.each([
    ['a subclass', ':A rdfs:subClassOf t:Wagon .'],
    ['a chain', ':A rdfs:subClassOf :B . :B rdfs:subClassOf t:Wagon .'],
    ['a chain through a borrowed class', ':A rdfs:subClassOf typo:Tank . typo:Tank rdfs:subClassOf t:Wagon .'],
    ['a disjoint union', 't:Wagon owl:disjointUnionOf (:A :B) .'],
    ['a union that is a subclass', '[ owl:unionOf (:A :B) ] rdfs:subClassOf t:Wagon .'],
    [
      'a union of subclasses',
      ':A owl:equivalentClass [ owl:unionOf (:B :C) ] . :B rdfs:subClassOf t:Wagon . :C rdfs:subClassOf t:Wagon .',
    ],
    ['a definition', ':A owl:equivalentClass [ owl:intersectionOf (t:Wagon :Cold) ] .'],
    ['an equivalence', ':B owl:equivalentClass :A; rdfs:subClassOf t:Wagon .'],
    ['a loop', ':A rdfs:subClassOf :B . :B rdfs:subClassOf :A, t:Wagon .'],
  ])('are found through %s', (_, text) => {
    expect(described(text).kinds).toContainEqual(expect.objectContaining({ id: own('A'), base: t('Wagon') }));
  });

  it('leave out another name for a railway class, whose members still count', () => {
    expect(described(':Waggon owl:equivalentClass t:Wagon .')).toMatchObject({
      kinds: [],
      superclasses: { [own('Waggon')]: expect.arrayContaining([t('Wagon')]) },
    });
  });

  it.each([
    ['its English label', 'rdfs:label "Kühlwagen"@de, "reefer"@en;', 'reefer'],
    ['any label', 'rdfs:label "Kühlwagen"@de;', 'Kühlwagen'],
    ['its name', '', 'cold wagon'],
    ['its name where the label repeats that', 'rdfs:label "ColdWagon";', 'cold wagon'],
    ['more than a railway kind’s name', 'rdfs:label "Wagon";', 'Wagon (cold wagon)'],
  ])('are called by %s', (_, label, expected) => {
    expect(labels(described(`:ColdWagon ${label} rdfs:subClassOf t:Wagon .`).kinds)).toEqual([expected]);
  });
});

describe('fields', () => {
  const classesOf = (text) =>
    described(COLD + text)
      .fields.filter(({ id }) => id === own('p'))
      .flatMap(({ classes }) => classes);

  it.each([
    ['a railway class', ':p rdfs:domain t:Wagon .'],
    ['a class above it', ':p rdfs:domain dul:DesignedArtifact .'],
    ['an own class above it', 't:Wagon rdfs:subClassOf :Asset . :p rdfs:domain :Asset .'],
    ['a union', ':p rdfs:domain [ owl:unionOf (t:Wagon t:Container) ] .'],
    ['the domain of a superproperty', ':p rdfs:subPropertyOf :q . :q rdfs:domain t:Wagon .'],
    ['the range of an inverse', ':p a owl:ObjectProperty; owl:inverseOf :q . :q rdfs:range t:Wagon .'],
    ['a restriction', restriction('t:Wagon', ':p', 'owl:someValuesFrom xsd:string')],
  ])('apply to subclasses by %s', (_, text) => expect(classesOf(text)).toContain(own('ColdWagon')));

  it('do not apply to a sibling', () => expect(classesOf(':p rdfs:domain t:Wagon .')).not.toContain(typo('Coach')));

  it('need every domain', () => expect(classesOf(':p rdfs:domain t:Wagon, :ColdWagon .')).toEqual([own('ColdWagon')]));

  it('include a general term that is tied to a railway class', () => {
    expect(labels(described('foaf:phone rdfs:domain t:OperationsStakeholder .').fields)).toEqual(['phone']);
  });

  it('take one value on the class that restricts them so', () => {
    const text =
      COLD + attribute('p', 't:Wagon', 'xsd:string') + restriction(':ColdWagon', ':p', 'owl:maxCardinality 1');
    const single = described(text).fields.filter(({ id, single }) => id === own('p') && single);
    expect(single.map(({ classes }) => classes)).toEqual([[own('ColdWagon')]]);
  });

  it('get different labels where they share a table', () => {
    const text = ['a', 'b'].map((name) => attribute(name, 't:Wagon', 'xsd:string', 'rdfs:label "grade"')).join('');
    expect(labels(described(text).fields)).toEqual(['grade (a)', 'grade (b)']);
  });

  it('keep one label where they do not', () => {
    const text = ['t:Wagon', 't:TrainRun']
      .map((type, i) => attribute(`p${i}`, type, 'xsd:string', 'rdfs:label "grade"'))
      .join('');
    expect(labels(described(text).fields)).toEqual(['grade', 'grade']);
  });
});

describe('a code list', () => {
  const NAMES = ':a rdfs:label "Low" . :b skos:prefLabel "Peak" .';
  const IN_SCHEME = ':a skos:inScheme :S . :S skos:hasTopConcept :b .';

  it.each([
    ['listed individuals', `${link('p', 't:Wagon', ':G')} :G owl:equivalentClass [ owl:oneOf (:a :b) ] .`],
    ['named individuals', `${link('p', 't:Wagon', ':G')} :a a :G . :b a :H . :H rdfs:subClassOf :G .`],
    ['listed literals', attribute('p', 't:Wagon', '[ a rdfs:Datatype; owl:oneOf ("Low" "Peak") ]')],
    ['a scheme as the range', link('p', 't:Wagon', ':S') + IN_SCHEME],
    [
      'a scheme in a restriction',
      link('p', 't:Wagon', ':G') + restriction(':G', 'skos:inScheme', 'owl:hasValue :S') + IN_SCHEME,
    ],
    [
      'a scheme in an annotation',
      `${link('p', 't:Wagon', 'skos:Concept', 'rdfs:seeAlso :S')} ${IN_SCHEME} :c a skos:Concept .`,
    ],
  ])('is made of %s', (_, text) => {
    expect(labels(described(text + NAMES).fields[0].range.choices)).toEqual(['Low', 'Peak']);
  });

  it('of the railway model gains own values', () => {
    expect(described(':deIcing a t:ServiceType .').codes).toEqual({
      [t('ServiceType')]: [{ value: own('deIcing'), label: 'De icing' }],
    });
  });
});
