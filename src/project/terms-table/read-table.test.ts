import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeXlsx } from '../../rail/exchange/tables/write-xlsx';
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
  const { content } = await writeTable(table, table.rows, format, writeXlsx);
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

test('a row that contradicts an earlier one is named as left out', async () => {
  const { faults } = await readCsv('Name,Label (en)\nCoach,coach\nCoach,carriage');
  expect(faults).toEqual([{ place: 'Row 3', reason: 'Row 2 gives Coach another Label (en).' }]);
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

const readCodes = async (turtle, text) => {
  const project = await drawnProject(turtle);
  return read(project, textFile('codes.csv', text), listIn(project, 'Cargo').table);
};

test('a code without its zeros is the same code, also as a broader one', async () => {
  const { added, changed } = await readCodes(CARGO, 'Code;Broader\n2;5');
  expect(added).toEqual([]);
  expect(changed).toMatchObject([{ iri: `${T}coal`, column: { field: 'broader' } }]);
});

test.each([
  ['3-1', '03. Jan'],
  ['3-1', '2026-01-03'],
  ['1.10', '1,1'],
])('the code %s does not become %s', async (code, damaged) => {
  const back = await readCodes(CARGO.replace('"01"', `"${code}"`), `Code;IRI\n${damaged};${T}bulk`);
  expect(back).toMatchObject({ changed: [], faults: [{ place: 'Row 2, Code' }] });
});

test('a file from before a rename does not bring the old term back', async () => {
  const renamed = edited(yard, termsIn(yard), ['Coach', { Name: 'Carriage' }]).project;
  const back = await read(renamed, await written(termsIn(yard), 'csv'));
  expect(back).toMatchObject({ added: [], faults: [{ reason: expect.stringContaining('renamed or deleted') }] });
});

test('a file from another module adds its terms', async () => {
  const { added } = await readCsv('IRI,Kind\nhttps://example.org/o#Tram,Class');
  expect(added).toMatchObject([{ iri: 'https://example.org/o#Tram' }]);
});

test('a match on a later label alone is named', async () => {
  const { notes } = await readCsv('Label (en),Label (de)\ncar,Wagen');
  expect(notes).toEqual(['Row 2 is taken for Wagon, by “Wagen” alone.']);
});

test('a column of comments does not replace the definitions', async () => {
  expect((await readCsv('Name,Comment\nWagon,Ask Ann')).project).toBe(yard);
});

test('languages in a second row of headings are read', async () => {
  expect(await changeBy('Name,Label,\n,de,fr\nCoach,Reisewagen,voiture')).toEqual({
    removed: [],
    added: ['Coach label "Reisewagen"@de', 'Coach label "voiture"@fr'],
  });
});

/** Each sheet is its rows, with commas between cells. Each change is a part's path, a pattern and what replaces it. */
async function readWorkbook(sheets, ...changes) {
  const given = Object.entries(sheets).map(([name, rows]) => ({ name, rows: rows.map((row) => row.split(',')) }));
  const parts = unzipSync(await writeXlsx(given));
  for (const [path, pattern, text] of changes) parts[path] = strToU8(strFromU8(parts[path]).replace(pattern, text));
  return read(yard, { name: 'terms.xlsx', bytes: zipSync(parts) });
}
const SHEET = 'xl/worksheets/sheet1.xml';

test('a sheet for each language is read, and one of people is not', async () => {
  const { project, notes } = await readWorkbook({
    German: ['Name,Label (de)', 'Coach,Reisewagen'],
    French: ['Name,Label (fr)', 'Coach,voiture'],
    Translators: ['Name,Email', 'Someone,x'],
  });
  expect(difference(yard, project).added).toEqual(['Coach label "Reisewagen"@de', 'Coach label "voiture"@fr']);
  expect(notes).toEqual(['The sheet “Translators” is left out. It has only one of the table’s headings.']);
});

test('a hidden sheet is left out', async () => {
  const { changed, notes } = await readWorkbook(
    { Old: ['Name,Label (de)', 'Coach,alt'], Final: ['Name,Label (de)', 'Coach,neu'] },
    ['xl/workbook.xml', 'name="Old"', '$& state="hidden"'],
  );
  expect(changed).toMatchObject([{ after: 'neu' }]);
  expect(notes).toEqual(['The sheet “Old” is hidden, and is left out.']);
});

test('a cell that is merged over rows holds for each', async () => {
  const { project } = await readWorkbook({ Terms: ['Name,Parents', 'Coach,Vehicle', 'Wagon,'] }, [
    SHEET,
    '</sheetData>',
    '$&<mergeCells count="1"><mergeCell ref="B2:B3"/></mergeCells>',
  ]);
  expect(project).toBe(yard);
});

test('a formula without its result empties nothing', async () => {
  const { project, faults } = await readWorkbook({ Terms: ['Name,Label (de)', 'Wagon,x'] }, [
    SHEET,
    /<c r="B2".*?<\/c>/,
    '<c r="B2"><f>A2</f><v></v></c>',
  ]);
  expect(project).toBe(yard);
  expect(faults).toMatchObject([{ place: 'Row 2, Label (de)' }]);
});
