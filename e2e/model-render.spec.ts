import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, railgraph, test } from './app';

function twoDiagrams() {
  const diagram = (name, term) =>
    `<diagram name="${name}"><node id="n0" type="concept"><geometry x="0" y="0" width="110" height="50"/><iri>urn:x:${term}</iri></node></diagram>`;
  const path = test.info().outputPath('two.graphol');
  writeFileSync(
    path,
    `<graphol version="3"><project><ontology iri="urn:x"/><diagrams>${diagram('Stock', 'Wagon')}${diagram('../Places', 'Yard')}</diagrams></project></graphol>`,
  );
  return path;
}

test('render draws the named diagram, or all of them inside one folder', () => {
  const [file, one, all] = [twoDiagrams(), test.info().outputPath('one.svg'), test.info().outputPath('all')];
  expect(railgraph('render', file, '--diagram', 'Stock', '-o', one).status).toBe(0);
  expect(readFileSync(one, 'utf8')).toContain('>Wagon</text>');
  expect(railgraph('render', file, '--all', '-o', all).status).toBe(0);
  expect(readdirSync(all).sort()).toEqual(['--Places.svg', 'Stock.svg']);
});

test('render lists the diagrams when it is not told which', () => {
  const { status, stderr } = railgraph('render', twoDiagrams(), '-o', test.info().outputPath('one.svg'));
  expect(status).toBe(2);
  expect(stderr).toContain('Give --all, or --diagram with one of:\n  Stock\n  ../Places');
});
