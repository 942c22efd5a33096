import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, expectSaved, openFiles, problems, railgraph, test } from './app';
import { inspector, put } from './model-canvas';
import { moduleList, onDisk, openModule, readDisk, save } from './modules';

const CORPUS = '../shared/corpus';
const RSM = [
  'graphol/rsm-localisation',
  'graphol/rsm-topology',
  'modules/rsm-linear-referencing',
  'modules/rsm-geosparql',
].map((path) => ({ name: `${basename(path)}.graphol`, text: readFileSync(`${CORPUS}/${path}.graphol`, 'utf8') }));

/** The lines of the file's functional syntax: its header, imports and axioms. */
function linesOf(name, text) {
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  railgraph('convert', path, '-o', `${path}.ofn`);
  return readFileSync(`${path}.ofn`, 'utf8').split('\n');
}

test('of the four RSM modules, saving changes the two that were edited, by their edit alone', async ({ page }) => {
  await onDisk(page, RSM);
  await page.getByRole('button', { name: 'Open a file' }).click();
  await expectSaved(page);
  await expect(moduleList(page).locator('.module-row')).toHaveCount(5);
  await expect(problems(page).getByText('which is not open')).toHaveText([/list2/, /DUL/]);
  const edits = { 'rsm-topology': 'Siding', 'rsm-geosparql': 'Footprint' };
  for (const [title, name] of Object.entries(edits)) {
    await openModule(page, title);
    await expect(page.getByRole('heading', { name: `${title} /` })).toBeVisible();
    await expect(page.locator('.react-flow__node').first()).toBeAttached();
    await put(page, 'c', [400, 30], name);
  }
  await save(page, 'Saved rsm-topology.graphol and rsm-geosparql.graphol.');

  const saved = await readDisk(page);
  expect(Object.keys(saved)).toHaveLength(4);
  for (const { name, text } of RSM) {
    const added = edits[name.replace('.graphol', '')];
    if (!added) {
      expect(saved[name]).toBe(text);
      continue;
    }
    const after = linesOf(`after-${name}`, saved[name]);
    const isEdit = (line) => new RegExp(`^Declaration\\(Class\\(\\w*:${added}\\)\\)$`).test(line);
    expect(after.filter(isEdit)).toHaveLength(1);
    expect(after.filter((line) => !isEdit(line))).toEqual(linesOf(name, text));
  }
});

test('a new term of the UIC’s model goes where its other terms are', async ({ page }) => {
  await openFiles(page, `${CORPUS}/cdm/TafRevisited.graphol`);
  await expect(moduleList(page)).toContainText('stands in for the railway model');
  await expect(page.locator('.react-flow__node').first()).toBeAttached();
  await put(page, 'c', [400, 30], 'Siding');
  await expect(inspector(page).getByLabel('Class IRI')).toHaveValue('https://cdm.ovh/taf/tafp5#Siding');
});

test('the OWL API reads the same axioms in our OWL/XML as in the file that it came from', () => {
  const axiomsIn = (path) => execFileSync('../shared/tools/owl-axioms', [path], { encoding: 'utf8' });
  const written = test.info().outputPath('pizza.owx');
  railgraph('convert', `${CORPUS}/owl/pizza.owl`, '-o', written);
  expect(axiomsIn(written)).toBe(axiomsIn(`${CORPUS}/owl/pizza.owl`));
});
