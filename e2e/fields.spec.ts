import { readFile } from 'node:fs/promises';
import { expect, expectSaved, exported, goTo, openFiles, startBlank, test } from './app';
import { button, cell, choose, dialog, newRun, openTab, submit } from './journeys';
import { canvas, edges, inspector, node, pick } from './model-canvas';

const PREFIXES = `@prefix : <https://example.org/yard#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix sh: <http://www.w3.org/ns/shacl#> .`;
const YARD = {
  name: 'yard.ttl',
  text: `${PREFIXES} <https://example.org/yard> a owl:Ontology . :Vehicle a owl:Class .
    :Wagon a owl:Class ; rdfs:subClassOf :Vehicle ; rdfs:label "wagon"@en ; rdfs:comment "Carries goods."@en .
    :remark a owl:DatatypeProperty ; rdfs:range rdf:langString . :keeper a owl:AnnotationProperty .`,
};
const SHAPES = {
  name: 'shapes.ttl',
  text: `${PREFIXES} :Shape a sh:NodeShape ; sh:targetClass :Wagon ; sh:property [ sh:path :remark ; sh:languageIn ("de" "fr") ],
    [ sh:path :code ; sh:pattern "^[A-Z]+$" ], [ sh:path :home ; sh:nodeKind sh:IRI ] .`,
};

const turtle = async (page) => (await exported(page, 'Turtle')).text;
const selectWagon = (page) => pick(page, node(page, 'Class Wagon'));
const otherView = (page) => page.getByRole('navigation', { name: 'Views' }).locator('a:not([aria-current])').last();

async function openYard(page, ...more) {
  await openFiles(page, YARD, ...more);
  await expect(node(page, 'Class Wagon')).toBeVisible();
}

async function startRun(page) {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', '2026-05-04', 'Avik\t1000\nBerge\t1100\n');
}

async function newWagon(page) {
  await openYard(page, SHAPES);
  await page.goto(`./#/data?class=${encodeURIComponent('https://example.org/yard#Wagon')}`);
  await page.getByRole('region', { name: 'Class wagon' }).getByRole('button', { name: 'New wagon' }).click();
  await expect(cell(page, 'IRI')).toBeVisible();
}

async function save(page) {
  const download = page.waitForEvent('download');
  await page.keyboard.press('Control+s');
  // A drawn ontology that came from Turtle is saved only after a warning about its diagrams.
  if (page.url().includes('#/model')) await button(page, 'Save anyway').click();
  return readFile(await (await download).path(), 'utf8');
}

/** Each leaves the field. One that writes a file gives its text. */
const WAYS = {
  click: (page, field) => field.clickAway(page),
  tab: (page) => page.keyboard.press('Tab'),
  async shortcut(page) {
    await page.keyboard.press('Control+k');
    await expect(dialog(page).getByRole('combobox')).toBeFocused();
    await page.keyboard.press('Escape');
  },
  view: (page) => otherView(page).click(),
  back: async (page) => void (await page.goBack()),
  reload: async (page) => void (await page.reload()),
  save,
  export: turtle,
};

/** `start` ends at the field's address, and `find` gives the field from there. */
const FIELDS = {
  'a text area of the inspector': {
    async start(page) {
      await openYard(page);
      await selectWagon(page);
    },
    find: (page) => cell(page, 'rdfs:comment'),
    clickAway: (page) => pick(page, node(page, 'Class Vehicle')),
    written: (text) => new RegExp(`:Wagon a owl:Class ;[^:]*(:[^:]*){0,4}"${text}"@en`),
  },
  'the name of a node': {
    start: openYard,
    async find(page) {
      await canvas(page).hover({ position: { x: 120, y: 80 } });
      await canvas(page).press('c');
      return cell(page, 'Class name');
    },
    clickAway: (page) => page.getByRole('tab', { name: 'Terms' }).click(),
  },
  'a cell of the timetable': {
    start: startRun,
    find: (page) => cell(page, 'Platform or track, Avik'),
    clickAway: (page) => openTab(page, 'Train'),
  },
  'a picker of the timetable': {
    start: startRun,
    find: (page) => cell(page, 'Place 2'),
    clickAway: (page) => button(page, 'Places').click(),
  },
  'a field of Fleet': {
    async start(page) {
      await startBlank(page, 'Fleet');
      await button(page, 'Add a vehicle').click();
      await submit(page, { 'Number or name': 'Shunter' });
    },
    find: (page) => cell(page, 'Number'),
    clickAway: (page) => button(page, 'Types').click(),
  },
  'a field of Network': {
    async start(page) {
      await startBlank(page, 'Network');
      await button(page, 'Draw a station').click();
      await page.getByRole('application').click({ position: { x: 200, y: 200 } });
      await expect(cell(page, 'Name')).toBeFocused();
    },
    find: (page) => cell(page, 'Name'),
    clickAway: (page) => page.getByRole('application').click({ position: { x: 60, y: 400 } }),
  },
  'a field of the Data form': {
    start: newWagon,
    find: (page) => cell(page, 'code'),
    clickAway: (page) => openTab(page, 'Diagram'),
  },
};

for (const [name, field] of Object.entries(FIELDS)) {
  test(`${name} keeps its text, however it is left`, async ({ page }) => {
    test.slow();
    await field.start(page);
    // Without `row`, which puts the focus in the timetable.
    const address = page.url().replace(/&row=\d+/, '');
    await page.goto(address);
    for (const [way, leave] of Object.entries(WAYS)) {
      await test.step(way, async () => {
        if (way === 'back') {
          await otherView(page).click();
          await page.goto(address);
        }
        const text = `Left${way}`.toUpperCase();
        await (await field.find(page)).fill(text);
        const saved = await leave(page, field);
        await page.goto(address);
        const written = saved ?? (await turtle(page));
        expect(written).toMatch(way === 'save' ? text : (field.written?.(text) ?? text));
      });
    }
  });
}

test('a setting is kept through a save, Back, a reload and a click beside its dialog', async ({ page }) => {
  await startBlank(page, 'Fleet');
  await goTo(page, 'Data');
  const type = async (name) => {
    if ((await dialog(page).count()) === 0) await choose(page, /^Project: /, 'Project settings…');
    await cell(page, 'Name').fill(name);
  };
  await type('Saved');
  expect(await save(page)).toContain('"Saved"');
  for (const [name, leave] of [
    ['Back', WAYS.back],
    ['Reloaded', WAYS.reload],
    ['Beside', () => page.mouse.click(5, 400)],
  ]) {
    await type(name);
    await leave(page);
    await expect(page).toHaveTitle(`${name} · Railgraph`);
  }
});

test('text on an edge goes to that edge, and Escape alone drops it', async ({ page }) => {
  await openYard(page);
  await pick(page, edges(page).first());
  await inspector(page).getByRole('button', { name: 'Add an annotation' }).click();
  await page.getByRole('menuitem', { name: 'rdfs:comment' }).click();
  await cell(page, 'New rdfs:comment').fill('By law');
  await selectWagon(page);
  await cell(page, 'rdfs:label').fill('Dropped');
  await page.keyboard.press('Escape');
  const { text } = await exported(page, 'Functional');
  expect(text).toMatch(/SubClassOf\(Annotation\(rdfs:comment "By law"@en\)/);
  expect(text).not.toContain('Dropped');
});

test('text that does not fit is named on a save, and is there again after a change of view and a reload', async ({
  page,
}) => {
  await startRun(page);
  const field = cell(page, 'Planned arrival, Berge');
  const notice = page.getByText('“noonish” in “Planned arrival, Berge” is not saved.');
  await field.fill('noonish');
  expect(await save(page)).not.toContain('noonish');
  await expect(notice).toBeVisible();
  await goTo(page, 'Fleet');
  await expectSaved(page);
  await page.reload();
  await button(page, 'Go back to it').click();
  await expect(field).toHaveValue('noonish');
  await field.fill('1200');
  expect(await turtle(page)).toContain('T12:00');
  await expect(notice).toHaveCount(0);
});

test('a question that the text raises comes before a save', async ({ page }) => {
  await openYard(page, SHAPES);
  await selectWagon(page);
  await cell(page, 'Class IRI').fill('Car');
  await page.keyboard.press('Control+s');
  await expect(page.getByText('Answer this question first')).toBeVisible();
  await button(page, 'Rename').click();
  expect(await turtle(page)).toContain(':Car a owl:Class');
});

test('numbers that wait for their button are there again after a change of tab', async ({ page }) => {
  await startRun(page);
  await openTab(page, 'Train');
  await cell(page, 'Add vehicles').fill('Shunter');
  await openTab(page, 'Timetable');
  await expect(page.getByText('“Shunter” in “Add vehicles” is not saved.')).toBeVisible();
  await openTab(page, 'Train');
  await button(page, 'Couple').click();
  expect(await turtle(page)).toContain('Shunter');
});

test('a dialog that was typed in stays through a click beside it, Back and a shortcut', async ({ page }) => {
  await startBlank(page, 'Fleet');
  await button(page, 'Add a vehicle').click();
  await cell(page, 'Number or name').fill('Shunter');
  await page.mouse.click(5, 400);
  await page.keyboard.press('Control+k');
  await page.evaluate(() => history.back());
  await expect(page.getByText('Finish or cancel “New vehicle” first.')).toBeVisible();
  await submit(page, {});
  expect(await turtle(page)).toContain('Shunter');
});

test('an annotation takes a language, a datatype or an IRI, and goes when it is emptied', async ({ page }) => {
  await openYard(page);
  await selectWagon(page);
  const add = async (property) => {
    await button(page, 'Add an annotation').click();
    await page.getByRole('menuitem', { name: property }).click();
    await expect(page.getByRole('textbox', { name: /^New / })).toBeFocused();
  };
  const setType = async (property, type) => {
    await page.getByRole('button', { name: `Datatype of ${property}` }).click();
    await page.getByRole('menuitemcheckbox', { name: type, exact: true }).click();
  };
  await cell(page, 'rdfs:label').fill('');
  await page.keyboard.press('Enter');
  await add('rdfs:label');
  await page.keyboard.type('Wagen');
  await page.keyboard.press('Tab');
  await page.keyboard.type('de');
  await add('versionInfo');
  await setType('owl:versionInfo', 'Integer');
  await cell(page, 'New owl:versionInfo').fill('3');
  await add('keeper');
  await page.keyboard.type('https://example.org/nord');
  await setType(':keeper', 'Link (IRI)');
  const { text } = await exported(page, 'Functional');
  expect(text.match(/AnnotationAssertion.*/g).sort()).toEqual([
    'AnnotationAssertion(:keeper :Wagon <https://example.org/nord>)',
    'AnnotationAssertion(owl:versionInfo :Wagon "3"^^xsd:integer)',
    'AnnotationAssertion(rdfs:comment :Wagon "Carries goods."@en)',
    'AnnotationAssertion(rdfs:label :Wagon "Wagen"@de)',
  ]);
});

test('the Data form writes languages, and takes an IRI for an individual and for a value', async ({ page }) => {
  await newWagon(page);
  await cell(page, 'IRI').fill('https://example.org/stock/w1');
  await page.keyboard.press('Enter');
  await cell(page, 'remark').fill('Bremse');
  await page.keyboard.press('Enter');
  await button(page, 'Add another remark').click();
  await page.keyboard.type('Frein');
  await cell(page, 'label').fill('Erster');
  await cell(page, 'Language of label').fill('de-CH');
  await cell(page, 'home').fill('https://example.org/places/north');
  const lines = (await exported(page, 'N-Triples')).text.split('\n').filter((line) => line.includes('/stock/w1>'));
  expect(lines.map((line) => line.replace(/^\S+ <\S*#(\w+)> (.*) \.$/, '$1 $2')).sort()).toEqual([
    'home <https://example.org/places/north>',
    'label "Erster"@de-CH',
    'remark "Bremse"@de',
    'remark "Frein"@fr',
    'type <https://example.org/yard#Wagon>',
  ]);
});
