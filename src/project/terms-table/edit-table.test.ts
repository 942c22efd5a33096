import fc from 'fast-check';
import { expect, test } from 'vitest';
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
