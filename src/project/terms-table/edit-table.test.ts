import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PREFIXES, textFile } from '../files.fixture';
import { openFiles } from '../open/open-files';
import { cleanText } from './cells';
import { headingOf } from './columns';
import { difference, drawnProject, edited, hostileText, termsIn, textAt, YARD } from './table.fixture';

const yard = await drawnProject(YARD);
const edit = (...rows) => edited(yard, termsIn(yard), ...rows);
const changeBy = (...rows) => difference(yard, edit(...rows).project);
const faultOf = (...rows) => edit(...rows).faults[0]?.reason;

test('the table has a label and a definition column for each language in use', () => {
  expect(termsIn(yard).columns.map(headingOf).join()).toBe(
    'Name,Kind,Parents,Label (en),Label (de),Definition (en),Definition (de),Status,Retired',
  );
});

test('texts without a language come first where most texts are such', async () => {
  const table = termsIn(await drawnProject(':A a owl:Class ; rdfs:label "a", "ah"@de ; rdfs:comment "An a." .'));
  expect(table.columns.map(headingOf).slice(3, 5)).toEqual(['Label (no language)', 'Label (de)']);
});

test('a label replaces the one in its language and no other', () => {
  expect(changeBy(['Wagon', { 'Label (de)': 'Güterwagen' }])).toEqual({
    removed: ['Wagon label "Wagen"@de'],
    added: ['Wagon label "Güterwagen"@de'],
  });
});

test('a new definition uses the property that the module uses', () => {
  expect(changeBy(['Coach', { 'Definition (en)': 'Seats.' }]).added).toEqual(['Coach comment "Seats."@en']);
});

test('an edit keeps the second label of a cell that has two', async () => {
  const project = await drawnProject(':A a owl:Class ; rdfs:label "one"@en, "two"@en .');
  const { project: after } = edited(project, termsIn(project), ['A', { 'Label (en)': 'zero' }]);
  expect(difference(project, after)).toEqual({ removed: ['A label "one"@en'], added: ['A label "zero"@en'] });
});

test('a cell that is given its own text changes nothing', () => {
  expect(edit(['Wagon', { 'Label (en)': ' wagon ', Parents: 'Vehicle' }]).project).toBe(yard);
});

test('a new parent leaves the restrictions of the class alone', () => {
  expect(changeBy(['Wagon', { Parents: 'Load' }])).toEqual({
    removed: ['Wagon subClassOf Vehicle'],
    added: ['Wagon subClassOf Load'],
  });
});

test('an unknown parent is refused', () => {
  expect(faultOf(['Wagon', { Parents: 'Vehicel' }])).toBe('There is no class “Vehicel”.');
});

test('a parent that makes a circle is refused', () => {
  expect(faultOf(['Vehicle', { Parents: 'Wagon' }])).toMatch(/circle/);
});

test('a parent that comes from a definition is not removed', () => {
  expect(faultOf(['Tanker', { Parents: '' }])).toMatch(/an axiom that says more/);
});

test('a new row that is typed as words gets a name and a label', () => {
  expect(changeBy([undefined, { Name: 'Tank wagon' }]).added).toEqual([
    'TankWagon label "Tank wagon"@en',
    'TankWagon type Class',
  ]);
});

test('a new row may be the parent of an earlier one in the same edit', () => {
  const { project } = edit([undefined, { Name: 'Tram', Parents: 'Railcar' }], [undefined, { Name: 'Railcar' }]);
  expect(textAt(termsIn(project), 'Tram', 'Parents')).toBe('Railcar');
});

test.each([
  ['Property', 'ObjectProperty'],
  ['Individual', 'NamedIndividual'],
  ['Annotation property', 'AnnotationProperty'],
])('a term that nothing uses becomes of the kind %s, and keeps its label', (kind, type) => {
  const { project } = edit([undefined, { Name: 'keeper', 'Label (en)': 'keeper' }]);
  const after = edited(project, termsIn(project), ['keeper', { Kind: kind }]).project;
  expect(difference(project, after)).toEqual({ removed: ['keeper type Class'], added: [`keeper type ${type}`] });
});

test('a term that an axiom uses keeps its kind', () => {
  expect(faultOf(['Load', { Kind: 'Property' }])).toBe('A term that is in use keeps its kind.');
});

test('a name that another term has is refused', () => {
  expect(faultOf(['Coach', { Name: 'Wagon' }])).toBe('There is a term Wagon already.');
});

test('a refused cell does not hold back the others', () => {
  expect(changeBy(['Coach', { Retired: 'perhaps', 'Label (en)': 'coach' }]).added).toEqual(['Coach label "coach"@en']);
});

const textEdit = fc.tuple(
  fc.constantFrom('Label (en)', 'Label (fr)', 'Definition (en)', 'Definition (de)', 'Status'),
  hostileText,
);
const cellEdit = fc.oneof(
  textEdit,
  fc.tuple(fc.constant('Retired'), fc.constantFrom('yes', '')),
  fc.tuple(fc.constant('Parents'), fc.constantFrom('', 'Load', 'Vehicle', 'Coach, Load', 'Load, Wagon', 'carries')),
);
const names = fc.constantFrom('Vehicle', 'Wagon', 'Coach', 'Tanker', 'Load', 'carries', 'axles', 'w1');

test('any edit of a cell shows in that cell, and changes only the triples of its term', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(names, cellEdit), { minLength: 4, maxLength: 10 }), (steps) => {
      let project = yard;
      for (const [name, [heading, text]] of steps) {
        const { project: next, faults } = edited(project, termsIn(project), [name, { [heading]: text }]);
        const { removed, added } = difference(project, next);
        const others = [...removed, ...added].filter((line) => !line.startsWith(`${name} `));
        // OWL wants the property of a status declared.
        expect(others.filter((line) => line !== 'term_status type AnnotationProperty')).toEqual([]);
        if (faults.length > 0) expect(next).toBe(project);
        else expect(textAt(termsIn(next), name, heading)).toBe(cleanText(text));
        project = next;
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a cell with two texts is not emptied, since the second would take the place of the first', async () => {
  const project = await drawnProject(':A a owl:Class ; rdfs:label "one"@en, "two"@en .');
  const result = edited(project, termsIn(project), ['A', { 'Label (en)': '' }]);
  expect(result.project).toBe(project);
  expect(result.faults[0].reason).toMatch(/several texts/);
});

const noted = (property, target) =>
  `:A ${property} ${target} . [] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty ${property} ;
     owl:annotatedTarget ${target} ; rdfs:comment "agreed" .`;

test.each([
  ['Label (en)', noted('rdfs:label', '"a"@en')],
  ['Parents', noted('rdfs:subClassOf', ':B')],
  ['Retired', noted('owl:deprecated', 'true')],
])('emptying %s names the note that goes with it', async (heading, text) => {
  const project = await drawnProject(`:A a owl:Class . :B a owl:Class . ${text}`);
  expect(edited(project, termsIn(project), ['A', { [heading]: '' }]).cautions).toEqual([
    `With the old ${heading} of A goes what was noted on it: comment “agreed”.`,
  ]);
});

test('a term of an opened file has just its new kind, and can have the old one back', async () => {
  const project = await drawnProject(`:A a owl:Class . ${noted('rdfs:label', '"a"@en')}`);
  const change = edited(project, termsIn(project), ['A', { Kind: 'Individual' }]);
  expect(textAt(termsIn(change.project), 'A', 'Kind')).toBe('Individual');
  expect(change.cautions).toEqual([]);
  const back = edited(change.project, termsIn(change.project), ['A', { Kind: 'Class' }]).project;
  expect(difference(project, back)).toEqual({ removed: [], added: [] });
});

const { project: importing } = await openFiles(
  [
    textFile(
      't.ttl',
      `${PREFIXES} @prefix o: <https://example.org/o#> . <https://example.org/t> a owl:Ontology ; owl:imports <https://example.org/o> . :Tank a owl:Class ; rdfs:subClassOf o:Wagon .`,
    ),
    textFile(
      'o.ttl',
      `${PREFIXES} <https://example.org/o> a owl:Ontology . <https://example.org/o#Wagon> a owl:Class .`,
    ),
  ],
  { draw: true },
);

test('a misspelt parent from an imported module is refused', () => {
  const { faults } = edited(importing, termsIn(importing), ['Tank', { Parents: 'o:Wagn' }]);
  expect(faults[0].reason).toBe('There is no class “o:Wagn”.');
});

test('a new term says that an imported one has its name', () => {
  const { cautions } = edited(importing, termsIn(importing), [undefined, { Name: 'Wagon' }]);
  expect(cautions).toEqual(['Wagon is a new term, apart from o:Wagon.']);
});
