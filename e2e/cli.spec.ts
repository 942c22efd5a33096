import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, railgraph, test } from './app';
import { DEPOT, turtle } from './turtle';

function onDisk({ name, text }) {
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  return path;
}

test('convert goes through every format and back to the same triples', () => {
  const paths = ['first.nt', 'a.ttl', 'b.jsonld', 'c.rdf', 'd.railgraph', 'last.nt'].map((name) =>
    test.info().outputPath(name),
  );
  for (const [index, output] of paths.entries()) {
    expect(railgraph('convert', paths[index - 1] ?? onDisk(DEPOT), '-o', output)).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
  expect(readFileSync(paths.at(-1), 'utf8')).toBe(readFileSync(paths[0], 'utf8'));
});

test('check exits with 0, or with 1 and the causes', () => {
  const ontology = onDisk(turtle('model.ttl', ':Car a owl:Class; owl:disjointWith :Depot . :Depot a owl:Class .'));
  expect(railgraph('check', onDisk(turtle('good.ttl', ':a a :Car .')), '--ontology', ontology).status).toBe(0);
  const { status, stdout } = railgraph(
    'check',
    onDisk(turtle('bad.ttl', ':a a :Car, :Depot .')),
    '--ontology',
    ontology,
    '--json',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    conforms: false,
    findings: [
      {
        rule: 'inconsistent',
        severity: 'error',
        focus: 'https://example.org/t#a',
        message: 'What is said of a contradicts the model.',
        because: expect.arrayContaining(['DisjointClasses(<https://example.org/t#Car> <https://example.org/t#Depot>)']),
      },
    ],
  });
});

test('check holds data to the railway model beside one’s own, unless --no-railway', () => {
  const data = onDisk(
    turtle('data.ttl', ':x a <https://cdm.ovh/taf/tafp5#Wagon>, <https://cdm.ovh/taf/tafp5#Train> .'),
  );
  const files = [data, onDisk(turtle('own.ttl', ':Own a owl:Class .'))];
  expect(railgraph('check', ...files).stdout).toContain('inconsistent');
  expect(railgraph('check', ...files, '--no-railway').stdout).not.toContain('inconsistent');
});

test('--module takes one module alone, to convert or to render', () => {
  const files = [
    onDisk(turtle('top.ttl', '<urn:top> a owl:Ontology; owl:imports <urn:base> . :Top a owl:Class .')),
    onDisk(turtle('base.ttl', '<urn:base> a owl:Ontology . :Base a owl:Class .')),
  ];
  for (const [command, output] of [
    ['convert', test.info().outputPath('base.graphol')],
    ['render', test.info().outputPath('base.svg')],
  ]) {
    railgraph(command, ...files, '--module', 'urn:base', '-o', output);
    expect(readFileSync(output, 'utf8')).toContain('Base');
    expect(readFileSync(output, 'utf8')).not.toContain('Top');
  }
});

test('query takes its text or a file', () => {
  const [data, text] = [onDisk(turtle('data.ttl', ':a :axles 4 .')), 'SELECT ?n { :a :axles ?n }'];
  expect(railgraph('query', data, '--sparql', text).stdout).toBe('n\r\n4\r\n');
  expect(
    JSON.parse(railgraph('query', data, '--sparql', onDisk({ name: 'q.rq', text }), '--json').stdout).head,
  ).toEqual({ vars: ['n'] });
});

test('input or a call that cannot be used exits with 2, one line and no output file', () => {
  const [broken, output] = [onDisk(turtle('broken.ttl', ':a :b')), test.info().outputPath('out.ttl')];
  const calls = [
    [['convert', broken, '-o', output], /broken\.ttl, line 2: /],
    [['convert', 'missing.ttl', '-o', output], /missing\.ttl: There is no such file/],
    [['convert', broken, '-o', 'out.docx'], /extension must be one of/],
    [['convert', broken], /--output/],
    [['check', test.info().outputDir], /is a folder/],
    [['serve', '--port', 'many'], /0 to 65535/],
    [['serve', '--port', process.env.E2E_PORT], /is in use/],
  ];
  for (const [args, message] of calls) {
    const { status, stderr } = railgraph(...args);
    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
  }
  expect(readdirSync(test.info().outputDir)).toEqual(['broken.ttl']);
});

test('serve gives out nothing outside the built site', async () => {
  const status = (path) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port: process.env.E2E_PORT, path }, (response) => resolve(response.resume().statusCode)),
    );
  expect(existsSync('package.json')).toBe(true);
  const outside = [
    '/../package.json',
    '/%2e%2e/package.json',
    '/assets/../../package.json',
    '/..\\package.json',
    `/${process.cwd()}/package.json`,
    '/assets',
    '/%',
  ];
  expect(await Promise.all(['/', ...outside].map(status))).toEqual([200, ...outside.map(() => 404)]);
});
