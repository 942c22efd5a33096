import { expect, test } from 'vitest';
import { planTermDeletion } from '../edit/delete-term';
import { exportProject } from '../export/export-project';
import { A, faultsIn, opened } from '../modules.fixture';

const MODEL = `<https://example.org/a> a owl:Ontology .
  a:Old a owl:Class; rdfs:subClassOf a:Kept; rdfs:label "old" .
  a:Kept a owl:Class, sh:NodeShape; sh:property [ sh:path a:code; sh:in ("x" "y") ] .
  a:code a owl:DatatypeProperty .`;

test('shapes in the file of an ontology do not bring a deleted term back', async () => {
  const { project, graph, named } = await opened({ 'a.ttl': MODEL });
  const plan = planTermDeletion(project, graph, named('a'), `${A}Old`);
  const { content } = await exportProject(plan.project, 'nt');
  expect(plan.cautions).toEqual([]);
  expect(content).not.toContain('Old');
  expect(content.match(/shacl#in>/g)).toHaveLength(1);
});

test('they still apply, lists and subclasses included', async () => {
  const model = MODEL.replace('owl:Class, sh:NodeShape', 'owl:Class, rdfs:Class, sh:NodeShape');
  const { project } = await opened({
    'a.ttl': model,
    'data.ttl': ':good a a:Old; a:code "x" . :bad a a:Old; a:code "z" .',
  });
  expect(await faultsIn(project)).toEqual(['shacl bad']);
});

test('shapes in a file of data keep no copy of the data', async () => {
  const { project } = await opened({
    'd.ttl': ':run a t:TrainRun . :shape sh:targetClass t:TrainRun; sh:nodeKind sh:IRI .',
  });
  expect(project.shapes[0].triples.map(([subject]) => subject.replace(/^.*#/, ''))).toEqual(['shape', 'shape']);
});

test('an ontology that only declares its terms beside its shapes is a module', async () => {
  const { project } = await opened({
    'a.ttl': '<https://example.org/a> a owl:Ontology . a:Car a owl:Class . a:S sh:targetClass a:Car .',
    'data.ttl': ':x a a:Carr .',
  });
  expect(await faultsIn(project)).toEqual(['unknown-term Carr']);
});
