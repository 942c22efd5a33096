import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textFile } from '../files.fixture';
import { moduleGraph } from '../modules';
import { readTable } from './read-table';
import {
  CARGO,
  difference,
  drawnProject,
  edited,
  hostileText,
  listIn,
  T,
  termsIn,
  textAt,
  YARD,
} from './table.fixture';
import { writeTable } from './write-table';

const yard = await drawnProject(YARD);
const read = (project, file, table = termsIn(project)) => readTable(project, moduleGraph(project.modules), table, file);
const readCsv = (text) => read(yard, textFile('terms.csv', text));
const changeBy = async (text) => difference(yard, (await readCsv(text)).project);

async function written(table, format) {
  const { content } = await writeTable(table, table.rows, format);
  return format === 'csv' ? textFile('terms.csv', content) : { name: 'terms.xlsx', bytes: content };
}

const withTexts = ([label, definition, status]) =>
  edited(yard, termsIn(yard), ['Coach', { 'Label (de)': label, 'Definition (en)': definition, Status: status }])
    .project;
const threeTexts = fc.tuple(hostileText, hostileText, hostileText);

test.each(['csv', 'xlsx'])('a table that is written as %s and read back changes nothing', async (format) => {
  await fc.assert(
    fc.asyncProperty(threeTexts, async (texts) => {
      const project = withTexts(texts);
      const back = await read(project, await written(termsIn(project), format));
      expect(back).toMatchObject({ changed: [], added: [], faults: [], notes: [] });
    }),
    { seed: 1, numRuns: format === 'csv' ? 80 : 40 },
  );
});

test.each(['csv', 'xlsx'])('a code list that is written as %s and read back changes nothing', async (format) => {
  const project = await drawnProject(CARGO);
  const { table } = listIn(project, 'Cargo');
  expect(await read(project, await written(table, format), table)).toMatchObject({
    changed: [],
    added: [],
    faults: [],
  });
});

test('a label that looks like a formula is written to CSV as text', async () => {
  const table = termsIn(withTexts(['=1+1', '', '']));
  expect((await writeTable(table, [`${T}Coach`], 'csv')).content).toContain(",'=1+1,");
});

test('an export says that it leaves out the second text of a cell', async () => {
  const table = termsIn(await drawnProject(':A a owl:Class ; rdfs:label "one"@en, "two"@en .'));
  expect((await writeTable(table, table.rows, 'csv')).leftOut).toEqual(['1 further text in cells that hold several']);
});

test.each(['Label (fr)', 'label@fr', 'French label', 'rdfs:label_FR'])('a column “%s” adds French', async (heading) => {
  expect(await changeBy(`Name;${heading}\nCoach;voiture`)).toEqual({
    removed: [],
    added: ['Coach label "voiture"@fr'],
  });
});

test('an empty cell removes its text', async () => {
  expect(await changeBy('Name,Label (de)\nWagon,')).toEqual({ removed: ['Wagon label "Wagen"@de'], added: [] });
});

test('another name beside an IRI renames the term', async () => {
  const { project } = await readCsv(`Name,IRI\nCarriage,${T}Coach`);
  expect(textAt(termsIn(project), 'Carriage', 'Parents')).toBe('Vehicle');
});

test('an unknown column is named as left out', async () => {
  const { notes } = await readCsv('Name,Remarks\nCoach,Ask Ann');
  expect(notes).toEqual(['The column “Remarks” is left out. The table has no such column.']);
});

test('a title above the headings is named as left out', async () => {
  const { notes } = await readCsv('Our terms\n\nName,Label (en)\nCoach,coach');
  expect(notes).toEqual(['The text above the headings is left out: “Our terms”.']);
});

test('a second row about one term is named as left out', async () => {
  const { faults } = await readCsv('Name,Label (en)\nCoach,coach\nCoach,carriage');
  expect(faults).toEqual([{ place: 'Row 3', reason: 'Row 2 is about Coach too.' }]);
});

test('a spreadsheet’s error does not replace a label', async () => {
  expect((await readCsv('Name,Label (en)\nWagon,#NAME?')).project).toBe(yard);
});

test('a code keeps the zeros that a spreadsheet dropped', async () => {
  const project = await drawnProject(CARGO);
  const back = await read(project, textFile('codes.csv', `Code,IRI\n1,${T}bulk`), listIn(project, 'Cargo').table);
  expect(back).toMatchObject({ changed: [], faults: [{ place: 'Row 2, Code' }] });
});

test('a code fence around the table is no row', async () => {
  expect(await readCsv('```csv\nName,Label (en)\nCoach,coach\n```\n')).toMatchObject({ faults: [], notes: [] });
});

test.each(['Class.', 'Ｃｌａｓｓ', 'owl:Class'])('“%s” is the kind Class', async (kind) => {
  expect((await readCsv(`Name,Kind\nCoach,${kind}`)).faults).toEqual([]);
});

test('a file without known headings is refused with the ones that it needs', async () => {
  await expect(readCsv('a,b\n1,2')).rejects.toThrow(/terms.csv: .* IRI, Name or Label/);
});
