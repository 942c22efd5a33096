import { describe, expect, test } from 'vitest';
import { modelOntology } from '../graphol/export';
import { axiomKey } from '../owl/syntax/functional-writer';
import { exportProject } from './export/export-project';
import { modelIn } from './files.fixture';
import { openFiles } from './open/open-files';

const HEAD = `@prefix : <https://example.org/t#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
<https://example.org/t> a owl:Ontology . `;

const open = async (...texts) =>
  (
    await openFiles(
      texts.map((text, index) => ({ name: `file${index}`, bytes: Buffer.from(text) })),
      { draw: true },
    )
  ).project;
const write = async (project, format) => (await exportProject(project, format, 'ontology')).content;
const said = ({ modules: [{ model }] }) =>
  modelOntology(model).axioms.map((axiom) => axiomKey(axiom, { annotations: true }).replace(/<[^>]*#([^>]*)>/g, '$1'));

describe.each(['ttl', 'jsonld', 'rdf', 'nt', 'ofn', 'graphol', 'railgraph'])(
  'saved as .%s and opened again',
  (format) => {
    const through = async (turtle) => open(await write(await open(HEAD + turtle), format));

    test('annotations on an axiom and on the ontology are there', async () => {
      const project =
        await through(`<https://example.org/t> rdfs:comment "About\\n\\n# us"@en ; <http://purl.org/dc/terms/creator> <https://example.org/me> .
      :A a owl:Class ; rdfs:subClassOf :B . :B a owl:Class .
      [] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B ; rdfs:seeAlso :why .`);
      expect(said(project)).toContain('SubClassOf(Annotation(seeAlso why) A B)');
      expect(
        modelIn(project)
          .annotations.map(({ value }) => value)
          .sort(),
      ).toEqual(['"About\n\n# us"@en', 'https://example.org/me']);
    });

    test('a restriction keeps its inverse, and a qualified cardinality its class', async () => {
      const project = await through(`:p a owl:ObjectProperty . :B a owl:Class . :A a owl:Class ; rdfs:subClassOf
      [ a owl:Restriction ; owl:onProperty [ owl:inverseOf :p ] ; owl:someValuesFrom :B ] ,
      [ a owl:Restriction ; owl:onProperty :p ; owl:minQualifiedCardinality "2"^^xsd:nonNegativeInteger ; owl:onClass :B ] .`);
      expect(said(project)).toEqual(
        expect.arrayContaining([
          'SubClassOf(A ObjectSomeValuesFrom(ObjectInverseOf(p) B))',
          'SubClassOf(A ObjectMinCardinality(2 p B))',
        ]),
      );
    });

    test('an apostrophe, a non-ASCII letter and the case of en-US are unchanged', async () => {
      const project = await through(
        `<https://example.org/t#Côte_d'Azur> a owl:Class ; rdfs:label "Riviera"@en-US ; rdfs:subClassOf :Łódź . :Łódź a owl:Class .`,
      );
      expect(said(project)).toEqual(
        expect.arrayContaining([
          "SubClassOf(Côte_d'Azur Łódź)",
          `AnnotationAssertion(label Côte_d'Azur "Riviera"@en-US)`,
        ]),
      );
    });

    test('the order is the same in every save, whatever it was in the file', async () => {
      const lines = [
        ':A a owl:Class .',
        ':B a owl:Class .',
        ':A rdfs:subClassOf :B .',
        ':A rdfs:label "a", "b" .',
        ':C a owl:Class ; rdfs:subClassOf [ a owl:Class ; owl:unionOf (:A :B) ] .',
      ];
      const project = await open(HEAD + lines.join('\n'));
      const text = await write(project, format);
      expect(await write(await open(HEAD + lines.join('\n')), format)).toBe(text);
      // A project file also keeps the triples as they came.
      if (format !== 'railgraph')
        expect(await write(await open(HEAD + lines.toReversed().join('\n')), format)).toBe(text);
    });
  },
);

test('drawing invents no triple: no declaration, no label, no owl:Thing', async () => {
  const text = await write(await open(`${HEAD} :A rdfs:subClassOf :B . :A :odd [ :shape 1 ] .`), 'nt');
  expect(text.trim().split('\n')).toHaveLength(4);
});

test('a relative IRI keeps its #', async () => {
  const turtle = await open(`@base <https://example.org/t> . ${HEAD} <#A> a owl:Class .`);
  const xml = await open(
    `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#" xml:base="https://example.org/t"><owl:Class rdf:about="#A"/></rdf:RDF>`,
  );
  const graphol =
    await open(`<graphol version="3"><project><ontology iri="https://example.org/t"/><diagrams><diagram name="D">
    <node id="n0" type="concept"><geometry x="0" y="0" width="110" height="50"/><iri>#A</iri></node></diagram></diagrams></project></graphol>`);
  for (const project of [turtle, xml, graphol])
    expect(await write(project, 'nt')).toContain('<https://example.org/t#A> ');
});

test('a property’s kind does not depend on the order of triples or of files', async () => {
  const [use, kind] = [
    ':A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :v ; owl:minCardinality 1 ] .',
    ':v a owl:DatatypeProperty .',
  ];
  const main = `${HEAD} <https://example.org/t> owl:imports <https://example.org/other> . ${use}`;
  const other = HEAD.replace('<https://example.org/t> a', '<https://example.org/other> a') + kind;
  for (const texts of [[HEAD + use + kind], [HEAD + kind + use], [main, other], [other, main]]) {
    expect(said(await open(...texts))).toContain('SubClassOf(A DataMinCardinality(1 v))');
  }
});

test('a web page is refused as what it is', () =>
  expect(open('<!DOCTYPE html>\n<html><body><p>404<br></body></html>')).rejects.toThrow(
    /file0, line 1: It is a web page/,
  ));

test('version 1 of GRAPHOL gets a message that says how to convert it', () =>
  expect(open('<graphol version="1"><graph width="5000" height="5000"/></graphol>')).rejects.toThrow(
    /version 1 .* open the copy in Eddy and save it/,
  ));
