import { expect, expectAccessible, exported, goTo, openFiles, test } from './app';
import { button, dialog } from './journeys';
import { axioms, inspector, nodes } from './model-canvas';

const PREFIXES = `@prefix : <https://example.org/yard#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .`;
const some = (filler) => `[ a owl:Restriction ; owl:onProperty :carries ; owl:someValuesFrom ${filler} ]`;
const MODEL = `<https://example.org/yard> a owl:Ontology . :Vehicle a owl:Class . :Load a owl:Class ; owl:disjointWith :Vehicle .
  :Wagon a owl:Class ; rdfs:subClassOf :Vehicle . :Oil a owl:Class ; rdfs:subClassOf :Load .
  :carries a owl:ObjectProperty ; rdfs:domain :Wagon . :Loaded a owl:Class ; owl:equivalentClass ${some(':Load')} .
  :Tank a owl:Class ; rdfs:subClassOf ${some(':Oil')} . :HeatedTank a owl:Class ; rdfs:subClassOf :Tank .`;
const DATA = ':w1 :carries :diesel . :diesel a :Oil .';

const field = (page) => page.getByRole('textbox', { name: 'Class expression' });
const list = (page, name) => page.getByRole('list', { name, exact: true });
const listed = (page, name) => list(page, name).locator('.list-item');
const termAddress = (name) => encodeURIComponent(`https://example.org/yard#${name}`);

async function open(page, ...texts) {
  await openFiles(page, ...texts.map((text, index) => ({ name: `yard${index}.ttl`, text: PREFIXES + text })));
  await goTo(page, 'Model');
  await expect(nodes(page).first()).toBeVisible();
}

async function ask(page, question) {
  await page.getByRole('navigation', { name: 'Pages of the model' }).getByRole('button', { name: 'Ask' }).click();
  await page.locator('.ask-page .cm-editor').waitFor();
  await field(page).fill(question);
  await page.getByRole('region', { name: 'Ask the reasoner' }).getByRole('button', { name: 'Ask' }).click();
}

test('an expression is answered with classes and individuals, all or direct, also after a reload', async ({ page }) => {
  await open(page, MODEL, DATA);
  await ask(page, 'carries some Load');
  await expect(listed(page, 'Equivalent classes')).toHaveText(['Loaded']);
  await expect(list(page, 'Equivalent classes')).toContainText('stated');
  await expect(listed(page, 'Superclasses')).toHaveText(['Vehicle', 'Wagon']);
  await expect(listed(page, 'Subclasses')).toHaveText(['HeatedTank', 'Tank']);
  await expect(listed(page, 'Individuals')).toHaveText(['w1']);
  await expectAccessible(page);
  await page.reload();
  await page.getByLabel('Direct only').check();
  await expect(listed(page, 'Superclasses')).toHaveText(['Wagon']);
  await expect(listed(page, 'Subclasses')).toHaveText(['Tank']);
});

test('an answer is explained, and is stated in one undo step', async ({ page }) => {
  await open(page, MODEL);
  const before = await axioms(page);
  await ask(page, 'Loaded');
  await button(page, 'Why? Tank').click();
  await expect(dialog(page).getByRole('list', { name: 'Causes' }).getByRole('listitem')).toHaveCount(3);
  await expect(dialog(page)).toContainText('Every Oil is a Load');
  await button(page, 'Close').click();
  await button(page, 'State it: Tank').click();
  await expect(list(page, 'Subclasses')).toContainText('Tankstated');
  expect(await axioms(page)).toEqual([...before, 'SubClassOf(Tank Loaded)'].sort());
  await page.keyboard.press('Control+z');
  await expect(button(page, 'State it: Tank')).toBeVisible();
  expect(await axioms(page)).toEqual(before);
});

test('a class of an individual of the data is stated in the data', async ({ page }) => {
  await open(page, MODEL, DATA);
  await ask(page, 'Loaded');
  await button(page, 'State it: w1').click();
  await listed(page, 'Individuals').click();
  expect((await exported(page, 'Turtle')).text).toContain(':w1 a :Loaded');
});

test('a contradiction, an empty expression and an import that is not open are said, never shown as none', async ({
  page,
}) => {
  await open(
    page,
    `${MODEL} <https://example.org/yard> owl:imports <https://example.org/gone> .`,
    ':w1 a :Oil, :Wagon .',
  );
  await ask(page, 'HeatedTank');
  await expect(page.getByRole('heading', { name: 'The data contradicts the model' })).toBeVisible();
  await button(page, 'Why?').click();
  await expect(dialog(page)).toContainText('w1 is an Oil');
  await button(page, 'Close').click();
  await page.getByLabel('With the data').uncheck();
  await expect(page.getByText('The import https://example.org/gone is not open.')).toBeVisible();
  await expect(page.getByText('Not known: the search was incomplete.')).toHaveCount(3);
  await ask(page, 'Tank and Load');
  await expect(page.getByRole('heading', { name: 'Nothing can be this' })).toBeVisible();
});

test('a question that is cancelled says so, and can be asked again', async ({ page, context }) => {
  await open(page, MODEL);
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await context.route('**/question-tasks*', (route) => held.then(() => route.continue()));
  await ask(page, 'Wagon');
  await button(page, 'Cancel').click();
  await expect(page.getByText('It was cancelled.')).toBeVisible();
  release();
  await button(page, 'Ask again').click();
  await expect(listed(page, 'Superclasses')).toHaveText(['Vehicle']);
});

test('an inferred fact in the inspector is explained and stated', async ({ page }) => {
  await open(page, MODEL);
  await page.goto(`./#/model?term=${termAddress('Loaded')}`);
  await inspector(page).getByRole('button', { name: 'Why? Every Loaded is a Wagon' }).click();
  await expect(dialog(page).getByRole('list', { name: 'Causes' }).getByRole('listitem')).toHaveCount(2);
  await button(page, 'Close').click();
  await inspector(page).getByRole('button', { name: 'State it: Every Loaded is a Wagon' }).click();
  await expect(list(page, 'Inferred')).toHaveCount(0);
  expect(await axioms(page)).toContain('SubClassOf(Loaded Wagon)');
});

test('an inferred class on the Data form is explained and stated', async ({ page }) => {
  await open(page, MODEL, DATA);
  await page.goto(`./#/data?individual=${termAddress('diesel')}`);
  await page.getByText('Inferred: Load').click();
  await button(page, 'Why? Load').click();
  await expect(dialog(page)).toContainText('Every Oil is a Load');
  await button(page, 'Close').click();
  await button(page, 'State it: Load').click();
  expect((await exported(page, 'Turtle')).text).toMatch(/:diesel a :Load, :Oil/);
});
