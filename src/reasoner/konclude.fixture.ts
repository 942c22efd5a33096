import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { documentOf, EX } from './axioms.fixture';

/** Konclude's verdict on an ontology of the generator's, in the lines that `owl-verdict` prints, without its JVM start. */
export function koncludeVerdict(text) {
  const folder = mkdtempSync(join(tmpdir(), 'railgraph-'));
  const [input, output] = [join(folder, 'in.ofn'), join(folder, 'out')];
  const run = (task) => {
    execFileSync('Konclude', [task, '-w', '2', '-i', input, '-o', output], { timeout: 60_000 });
    return readFileSync(output, 'utf8');
  };
  const probes = ['r', 's', 't'].map(
    (name) => `SubClassOf(<urn:probe:${EX}${name}> ObjectSomeValuesFrom(:${name} owl:Thing))`,
  );
  try {
    writeFileSync(input, documentOf([text, ...probes].join('\n')));
    if (run('consistency').trim() === 'false') return ['inconsistent'];
    const nothing = run('classification')
      .match(/<EquivalentClasses>.*?<\/EquivalentClasses>/gs)
      ?.find((group) => group.includes('#Nothing'));
    const iris = Array.from(nothing?.matchAll(/IRI="([^"]*)"/g) ?? [], (match) => match[1]).filter(
      (iri) => !iri.endsWith('#Nothing'),
    );
    return [
      'consistent',
      ...iris.map((iri) => (iri.startsWith('urn:probe:') ? `empty property ${iri.slice(10)}` : `empty class ${iri}`)),
    ].sort();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const verdictLines = ({ inconsistency, empty }) =>
  inconsistency
    ? ['inconsistent']
    : [
        'consistent',
        ...empty.map(({ entity, iri }) => `empty ${entity === 'Class' ? 'class' : 'property'} ${iri}`),
      ].sort();

/** What Konclude writes for one task on a document in functional syntax: each axiom as its kind and its IRIs. */
export function koncludeAxioms(task, document) {
  const folder = mkdtempSync(join(tmpdir(), 'railgraph-'));
  const [input, output] = [join(folder, 'in.ofn'), join(folder, 'out')];
  try {
    writeFileSync(input, document);
    execFileSync('Konclude', [task, '-w', '2', '-i', input, '-o', output], { timeout: 60_000 });
    const axioms = readFileSync(output, 'utf8').matchAll(
      /<(SubClassOf|EquivalentClasses|ClassAssertion)>(.*?)<\/\1>/gs,
    );
    return Array.from(axioms, ([, kind, body]) => ({
      kind,
      iris: Array.from(body.matchAll(/IRI="([^"]*)"/g), ([, iri]) => iri),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
