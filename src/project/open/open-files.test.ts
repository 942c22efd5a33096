import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportProject } from '../export/export-project';
import { graphOf } from '../export/parts';
import { writeProjectFile } from '../file/write';
import { PREFIXES, textFile } from '../files.fixture';
import { InputError } from './input-error';
import { refuseOversize } from './limits';
import { openFiles } from './open-files';

const ONTOLOGY = `${PREFIXES}<https://example.org/t> a owl:Ontology .
:Wagon a owl:Class; rdfs:label "Güterwagen"@de; rdfs:subClassOf :Vehicle, [ a owl:Restriction; owl:onProperty :on; owl:someValuesFrom :Track ] .
:Vehicle a owl:Class . :Track a owl:Class . :on a owl:ObjectProperty, owl:FunctionalProperty .`;
const OWL_XML = `<?xml version="1.0"?>
<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="https://example.org/t"><Prefix name="" IRI="https://example.org/t#"/>
<SubClassOf><Class abbreviatedIRI=":Wagon"/><Class IRI="https://example.org/t#Vehicle"/></SubClassOf>
<AnnotationAssertion><AnnotationProperty IRI="http://www.w3.org/2000/01/rdf-schema#label"/><IRI>https://example.org/t#Wagon</IRI><Literal xml:lang="de">Güterwagen</Literal></AnnotationAssertion>
</Ontology>`;
const RDF_XML = (doctype, body) =>
  `<!DOCTYPE rdf:RDF [${doctype}]>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="https://example.org/t#">${body}</rdf:RDF>`;

const drawn = (await openFiles([textFile('a.ttl', ONTOLOGY)], { draw: true })).project;
const written = await Promise.all(
  ['ttl', 'nt', 'jsonld', 'rdf', 'ofn', 'owx', 'graphol', 'railgraph'].map(async (format) => [
    format,
    (await exportProject(drawn, format)).content,
  ]),
);
const SAMPLES = [...written, ['owl', OWL_XML]];
const open = async (name, bytes) => (await openFiles([{ name, bytes }])).project;
const turtleOf = async (bytes) => (await exportProject(await open('no-extension', bytes), 'ttl')).content;

describe.each(SAMPLES)('a .%s file', (_, text) => {
  test('reads the same however it was saved', async () => {
    const clean = await turtleOf(Buffer.from(text));
    expect(clean).toContain('Güterwagen');
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    const saved = [
      Buffer.from(`\ufeff${text}`),
      utf16,
      Buffer.from(utf16).swap16(),
      Buffer.from(text, 'latin1'),
      Buffer.from(text.replaceAll('\n', '\r\n')),
    ];
    for (const bytes of saved) expect(await turtleOf(bytes)).toBe(clean);
  });

  test('ends in a project or a clear error when it is cut, shuffled or mutated', () => {
    const at = fc.nat(text.length);
    const lines = text.split('\n');
    const damaged = fc.oneof(
      at.map((end) => text.slice(0, end)),
      fc
        .tuple(at, fc.nat(12), fc.constantFrom('', '"', '<', '}', ')', '0', 'null', '&', ' ', '\0', '-1'))
        .map(([from, count, put]) => text.slice(0, from) + put + text.slice(from + count)),
      fc.shuffledSubarray(lines, { minLength: lines.length - 1 }).map((some) => some.join('\n')),
      fc.subarray(lines, { minLength: Math.max(1, lines.length - 2) }).map((some) => some.join('\n')),
    );
    return fc.assert(
      fc.asyncProperty(damaged, async (bad) => {
        const outcome = await open('bad.file', Buffer.from(bad)).catch((failure) => failure);
        if (outcome instanceof Error)
          expect([outcome.name, outcome.message]).toEqual([
            'InputError',
            expect.stringMatching(/^bad\.file(, line \d+)?: \S/),
          ]);
        else expect(typeof (await exportProject(outcome, 'ttl')).content).toBe('string');
      }),
      { seed: 5, numRuns: 150 },
    );
  });
});

test.each([
  ['an undefined prefix', `${PREFIXES}\n:a nope:p 1 .`, /^f, line 4: .*nope/],
  ['a quoted triple', `${PREFIXES}:a :p <<( :a :p :b )>> .`, /quoted triple/],
  ['a missing full stop', `${PREFIXES}:a :p :b\n:c :p :d .`, /line 4: Expected punctuation to follow "https:/],
  ['a web page', '<!DOCTYPE html><html><body>Sign in</body></html>', /web page/],
  ['broken JSON', '{\n"@id": "a",\n}', /^f, line 3/],
  [
    'a remote context',
    '{ "@context": "https://example.org/context.jsonld", "@id": "a", "p": 1 }',
    /context\.jsonld.*open/is,
  ],
  ['an empty file', ' \n', /empty/],
  ['a project of a newer version', '{ "railgraph": 99 }', /newer Railgraph/],
  ['an external entity', RDF_XML('<!ENTITY x SYSTEM "file:///secret">', '<A><p>&x;</p></A>'), /external/i],
  [
    'entities that multiply',
    RDF_XML(
      `<!ENTITY e0 "lol">${Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')}`,
      '<A><p>&e12;</p></A>',
    ),
    /expands to over/,
  ],
  ['XML nested without end', RDF_XML('', `${'<A><p>'.repeat(5000)}${'</p></A>'.repeat(5000)}`), /nest/],
  ['JSON nested without end', `${'{"urn:p":'.repeat(9000)}1${'}'.repeat(9000)}`, /nest/],
  [
    'functional syntax nested without end',
    `Ontology(SubClassOf(<urn:a> ${'ObjectComplementOf('.repeat(9000)}<urn:b>${')'.repeat(9002)}`,
    /nest/,
  ],
])('%s is refused, with the reason', async (_, text, reason) => {
  const failure = await open('f', Buffer.from(text)).catch((caught) => caught);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.message).toMatch(reason);
});

test('a file that is too large is refused by its size alone', () => {
  expect(() => refuseOversize('big.ttl', 500 * 2 ** 20)).toThrow('big.ttl: It is 500 MB, and the limit is 400 MB.');
});

test('an entity that stands for a namespace works', async () => {
  const project = await open(
    'f',
    Buffer.from(RDF_XML('<!ENTITY t "https://example.org/t#">', '<A rdf:about="&t;a"/>')),
  );
  expect(
    graphOf(project, 'all')
      .triples()
      .map(([subject]) => subject),
  ).toEqual(['https://example.org/t#a']);
});

test('a context that is opened beside the data stands in for the remote one', async () => {
  const data = textFile(
    'data.jsonld',
    '{ "@context": "https://example.org/context.jsonld", "@id": "urn:a", "p": "x" }',
  );
  const { project } = await openFiles([data, textFile('context.jsonld', '{ "@context": { "p": "urn:p" } }')]);
  expect(project.data.triples()).toEqual([['urn:a', 'urn:p', '"x"']]);
});

test.each([
  ...SAMPLES,
  ['data', `${PREFIXES}:a :p [ :q 1 ] .`],
  ['shapes', `${PREFIXES}[] sh:targetClass :A; sh:closed true .`],
])('opening a .%s file twice adds nothing', async (_, text) => {
  const file = textFile('same', text);
  const [once, twice] = [await openFiles([file]), await openFiles([file, file])];
  expect(writeProjectFile(twice.project)).toBe(writeProjectFile(once.project));
});
