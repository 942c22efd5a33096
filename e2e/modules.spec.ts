import { readFile } from 'node:fs/promises';
import {
  expect,
  expectAccessible,
  expectNoProblems,
  expectSaved,
  exported,
  goTo,
  openFiles,
  problems,
  startBlank,
  test,
} from './app';
import { inspector, node, pick, put, type } from './model-canvas';
import { fromModuleMenu, moduleList, onDisk, openModule, readDisk, save, writeToDisk } from './modules';
import { turtle } from './turtle';

const CORE = turtle(
  'core.ttl',
  `<https://example.org/core> a owl:Ontology . <https://example.org/core#Asset> a owl:Class; rdfs:label "asset"@en .`,
);
const YARD = turtle(
  'yard.ttl',
  `<https://example.org/t> a owl:Ontology; owl:imports <https://example.org/core> .
   :Car a owl:Class; rdfs:subClassOf <https://example.org/core#Asset> .`,
);
const CARS = turtle('cars.ttl', '<urn:car:1> a :Car . <urn:car:2> a :Car .');
const SHAPES = turtle('shapes.ttl', ':CarShape sh:targetClass :Car; sh:closed false .');
const ALL = [CORE, YARD, CARS, SHAPES];

const dialog = (page) => page.getByRole('dialog');
const press = (page, name) => dialog(page).getByRole('button', { name, exact: true }).click();

async function openAll(page) {
  await openFiles(page, ...ALL);
  await expectSaved(page);
  await goTo(page, 'Model');
  await expect(node(page, 'Class Car')).toBeVisible();
}

async function openFromDisk(page, files = ALL) {
  await onDisk(page, files);
  await page.getByRole('button', { name: 'Open a folder of modules' }).click();
  await expectSaved(page);
  await goTo(page, 'Model');
  await expect(node(page, 'Class Car')).toBeVisible();
}

async function renameCar(page, name) {
  await node(page, 'Class Car').dblclick();
  await type(page, name);
}

test('the imports are drawn, with those that are missing', async ({ page }) => {
  await openFiles(page, YARD);
  await page.getByRole('button', { name: 'Imports', exact: true }).click();
  const missing = page.locator('.module-box.missing');
  await expect(missing).toContainText('core');
  await expectAccessible(page);
  await missing
    .locator('input')
    .setInputFiles({ name: CORE.name, mimeType: 'text/plain', buffer: Buffer.from(CORE.text) });
  await expect(page.locator('.import-map polyline')).toHaveText(['yard imports core']);
  await expectNoProblems(page);
});

test('a borrowed term looks borrowed, and leads to its module', async ({ page }) => {
  await openAll(page);
  await expect(node(page, 'Class Asset').locator('path')).toHaveAttribute('stroke-dasharray');
  await pick(page, node(page, 'Class Asset'));
  await expect(inspector(page).getByLabel('Class IRI')).toBeDisabled();
  await inspector(page).getByRole('button', { name: 'Go to it in core' }).click();
  await expect(page.getByText('core is read only')).toBeVisible();
  await page.getByRole('button', { name: 'Make editable' }).click();
  await expect(node(page, 'Class Asset').locator('path')).not.toHaveAttribute('stroke-dasharray');
});

test('a module is made, imported, given a term, renamed and removed', async ({ page }) => {
  await openAll(page);
  await page.getByRole('button', { name: 'New module' }).click();
  await type(page, 'Stock');
  await openModule(page, 'yard');
  await pick(page, node(page, 'Class Car'));
  await inspector(page).getByRole('button', { name: 'Move to another module' }).click();
  await expect(dialog(page)).toContainText('Stock now imports core.');
  await press(page, 'Move');
  await expect(inspector(page).getByLabel('Class IRI')).toHaveValue('https://example.org/rail/stock#Car');
  await expectNoProblems(page);
  await fromModuleMenu(page, 'yard', 'Import', 'Stock');
  await fromModuleMenu(page, 'Stock', 'Rename');
  await type(page, 'Rolling stock');
  await fromModuleMenu(page, 'Rolling stock', 'Remove');
  await expect(dialog(page)).toContainText('yard imports it');
  await expect(dialog(page)).toContainText('2 members in the data');
  await press(page, 'Remove');
  await expect(problems(page)).toContainText('which is not open');
});

test('undo goes back to the module of the edit, though each has a diagram d1', async ({ page }) => {
  await startBlank(page);
  await put(page, 'c', [300, 200], 'First');
  await page.getByRole('button', { name: 'New module' }).click();
  await type(page, 'Second');
  await expect(node(page, 'Class First')).toHaveCount(0);
  await put(page, 'c', [300, 200], 'Kept');
  await put(page, 'c', [300, 400], 'Undone');
  await openModule(page, 'Untitled');
  await page.keyboard.press('Control+z');
  await expect(node(page, 'Class Kept')).toBeVisible();
  await expect(node(page, 'Class Undone')).toHaveCount(0);
});

test('an address without a module opens the first', async ({ page }) => {
  await openAll(page);
  await page.goto('./#/model?diagram=d1');
  await expect(node(page, 'Class Car')).toBeVisible();
});

test('a rename shows what it reaches, and is one undo step', async ({ page }) => {
  await openAll(page);
  await renameCar(page, 'Coach');
  await expect(dialog(page)).toContainText('In the data, it reaches 2 members.');
  await press(page, 'Rename');
  await goTo(page, 'Data');
  expect((await exported(page, 'N-Triples')).text).toContain('t#Coach');
  await page.keyboard.press('Control+z');
  await expect(node(page, 'Class Car')).toBeVisible();
  await expectNoProblems(page);
});

test('the data of a deleted class is counted first, and found afterwards', async ({ page }) => {
  await openAll(page);
  await pick(page, node(page, 'Class Car'));
  await inspector(page).getByRole('button', { name: 'Delete everywhere' }).click();
  await expect(dialog(page)).toContainText('It has 2 members in the data.');
  await press(page, 'Delete');
  await expect(problems(page)).toContainText('yard has no class “Car”');
});

test('a misspelt class in the data is mended from its finding', async ({ page }) => {
  await openFiles(page, CORE, YARD, turtle('cars.ttl', '<urn:car:1> a :Carr .'));
  await problems(page).getByRole('button', { name: 'Change to Car' }).click();
  await expectNoProblems(page);
});

test('a file with the IRI of an open module asks to replace it', async ({ page }) => {
  await openAll(page);
  await openFiles(page, { ...YARD, text: `${YARD.text} :Shed a owl:Class .` });
  await press(page, 'Replace');
  await expect(moduleList(page).locator('.module-row')).toHaveCount(3);
  expect((await exported(page, 'Turtle')).text).toContain(':Shed');
});

test('a new attribute with the name of a borrowed one is the module’s own', async ({ page }) => {
  await openFiles(
    page,
    { ...CORE, text: `${CORE.text} <https://example.org/core#mass> a owl:DatatypeProperty .` },
    YARD,
  );
  await pick(page, node(page, 'Class Car'));
  await inspector(page).getByRole('button', { name: 'Add attribute' }).click();
  await type(page, 'mass', 'decimal');
  await expect(inspector(page).getByLabel('Attribute IRI')).toHaveValue('https://example.org/t#mass');
});

test('the railway model can be browsed, but not changed', async ({ page }) => {
  await startBlank(page);
  await page.goto(`./#/model?term=${encodeURIComponent('https://cdm.ovh/taf/tafp5#Wagon')}`);
  await expect(inspector(page).getByRole('button', { name: 'Extend' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('c');
  await expect(page.getByText('The railway model is read only.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();
});

async function saveYardAs(page, name) {
  await page.evaluate((file) => {
    window.showSaveFilePicker = async () => (await window.showDirectoryPicker()).getFileHandle(file, { create: true });
  }, name);
  await fromModuleMenu(page, 'yard', 'Save as');
}

test('a label finds its class, and a second domain gets a warning', async ({ page }) => {
  await openAll(page);
  await put(page, 'c', [700, 100], 'repair shed');
  await pick(page, node(page, 'Class Car'));
  await inspector(page).getByRole('button', { name: 'Add property' }).click();
  await type(page, 'home', 'Repair Shed');
  await pick(page, node(page, 'Class RepairShed').first());
  await expect(inspector(page)).toContainText('Every value of home is a RepairShed');
  await inspector(page).getByRole('button', { name: 'Add property' }).click();
  await type(page, 'home');
  await expect(dialog(page)).toContainText('It belongs to Car already');
});

test.describe('Ctrl+S', () => {
  test('writes the data to its own file, and leaves the others', async ({ page }) => {
    await openFromDisk(page);
    const before = await readDisk(page);
    await goTo(page, 'Data');
    await page.getByRole('button', { name: 'New Car', exact: true }).click();
    await save(page, 'Saved cars.ttl.');
    const after = await readDisk(page);
    expect(after).toEqual({ ...before, 'cars.ttl': expect.stringContaining('car-3') });
    expect(after['cars.ttl']).not.toContain('owl:');
    await save(page, 'Nothing has changed');
  });

  test('warns before a format loses diagrams, once', async ({ page }) => {
    await openFromDisk(page);
    await renameCar(page, 'Coach');
    await press(page, 'Rename');
    await save(page, 'Turtle cannot hold its 1 diagram');
    expect((await readDisk(page))['yard.ttl']).toBe(YARD.text);
    await press(page, 'Save anyway');
    await expect(page.getByText('Saved yard.ttl, cars.ttl and shapes.ttl.')).toBeVisible();
    await put(page, 'c', [700, 100], 'Shed');
    await save(page, 'Saved yard.ttl.');
  });

  test('offers GRAPHOL instead, and saves there from then on', async ({ page }) => {
    await openFromDisk(page);
    await put(page, 'c', [700, 100], 'Shed');
    await save(page, 'Turtle cannot hold');
    await press(page, 'Save as GRAPHOL instead…');
    await expect(page.getByText('It leaves out: That 1 term had no declaration')).toBeVisible();
    await press(page, 'Save anyway');
    await expect(page.getByText('Saved yard.graphol.')).toBeVisible();
    expect(await readDisk(page)).toMatchObject({
      'yard.ttl': YARD.text,
      'yard.graphol': expect.stringContaining('#Shed'),
    });
  });

  test('leaves a module with its file when “Save as” is cancelled', async ({ page }) => {
    await openFromDisk(page);
    await put(page, 'c', [700, 100], 'Shed');
    await saveYardAs(page, 'copy.ttl');
    await press(page, 'Cancel');
    await save(page, 'Turtle cannot hold');
    await press(page, 'Save anyway');
    await expect(page.getByText('Saved yard.ttl.')).toBeVisible();
  });

  test('refuses to save a module over the file of another', async ({ page }) => {
    await openFromDisk(page);
    await saveYardAs(page, 'core.ttl');
    await expect(page.getByRole('alert')).toContainText('core.ttl is the file of another part');
    expect((await readDisk(page))['core.ttl']).toBe(CORE.text);
    await save(page, 'Saved core.ttl.');
  });

  test('knows its files, and which have changed, after a reload', async ({ page }) => {
    await openFromDisk(page);
    await goTo(page, 'Data');
    await page.getByRole('button', { name: 'New Car', exact: true }).click();
    await expectSaved(page);
    await page.reload();
    await expectSaved(page);
    await save(page, 'Saved cars.ttl.');
  });

  test('counts an edit that was saved and then undone as a change', async ({ page }) => {
    await openFromDisk(page);
    await goTo(page, 'Data');
    await page.getByRole('button', { name: 'New Car', exact: true }).click();
    await save(page, 'Saved cars.ttl.');
    await page.getByRole('button', { name: 'Undo', exact: true }).click();
    await page.keyboard.press('Control+s');
    await expect.poll(async () => (await readDisk(page))['cars.ttl']).not.toContain('car-3');
  });

  test('asks before it overwrites another program’s change', async ({ page }) => {
    await openFromDisk(page);
    await goTo(page, 'Data');
    await page.getByRole('button', { name: 'New Car', exact: true }).click();
    await writeToDisk(page, [{ ...CARS, text: `${CARS.text} <urn:car:9> a :Car .` }]);
    await save(page, 'Another program has changed it');
    expect((await readDisk(page))['cars.ttl']).toContain('urn:car:9');
  });

  test('downloads the changed files where the browser cannot write', async ({ page }) => {
    await openAll(page);
    await goTo(page, 'Data');
    await page.getByRole('button', { name: 'New Car', exact: true }).click();
    const [download] = await Promise.all([page.waitForEvent('download'), save(page, 'Downloaded cars.ttl.')]);
    expect(await readFile(await download.path(), 'utf8')).toContain('car-3');
  });
});
