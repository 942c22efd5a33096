import { expect, expectAccessible, goTo, openFiles, test } from './app';
import { turtle } from './turtle';

const iri = (name) => `https://example.org/t#${name}`;

const MODEL = turtle(
  'model.ttl',
  `:Vehicle a owl:Class; rdfs:comment "It runs on rails." . :Car a owl:Class . :Engine a owl:Class . :Depot a owl:Class .
   :Shed a owl:Class . [ a owl:Class; owl:unionOf (:Car :Engine) ] rdfs:subClassOf :Vehicle .
   :home a owl:ObjectProperty; rdfs:label "home depot" . :pulls a owl:ObjectProperty . :axles a owl:DatatypeProperty .`,
);
const YARD = turtle(
  'yard.ttl',
  `:car a :Car, :Oddity; :home :north; :axles 4 . :engine a :Engine; :pulls :car; :home :north .
   :north a :Depot; rdfs:label "North"; :near :north; :site [ :note "${'A long note. '.repeat(500)}The end." ] .`,
);
const HUB = turtle('hub.ttl', Array.from({ length: 5000 }, (_, n) => `:car${n + 1} :home :north .`).join('\n'));

const canvas = (page) => page.getByRole('application', { name: 'Diagram of' });
const handle = (page, name) => canvas(page).getByRole('button', { name: new RegExp(`^${name}(,|$)`) });
const selection = (page) => page.getByRole('region', { name: 'Selection' });
const addressOf = (page) => Object.fromEntries(new URLSearchParams(page.url().split('?')[1]));

async function expectDrawn(page, count) {
  await expect(page.getByText(`${count} links drawn`, { exact: true })).toBeVisible();
  await expect(canvas(page)).toHaveAttribute('aria-busy', 'false');
}

async function visit(page, params, files = [MODEL, YARD]) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openFiles(page, ...files);
  await goTo(page, 'Model');
  await page.goto(`./#/data?${new URLSearchParams(params)}`);
}

async function drawCar(page) {
  await visit(page, { individual: iri('car'), tab: 'diagram' });
  await expectDrawn(page, 5);
}

async function drawHub(page) {
  await visit(page, { individual: iri('north'), tab: 'diagram' }, [HUB]);
  await expectDrawn(page, 4);
}

test('an individual is drawn in GRAPHOL, named by labels', async ({ page }) => {
  await drawCar(page);
  for (const name of [
    'Individual North',
    'Class Car',
    'Property home depot',
    'Attribute axles',
    'Value "4"^^integer',
  ]) {
    await expect(canvas(page).getByRole('group', { name, exact: true })).toBeVisible();
  }
  await expect(canvas(page).getByRole('group', { name: 'Pair', exact: true })).toHaveCount(3);
  await expectAccessible(page);
});

test('the simple view has an arrow for each pair', async ({ page }) => {
  await drawCar(page);
  await page.getByRole('button', { name: 'Simple view' }).click();
  await expect(canvas(page).getByLabel('pulls from Individual engine to Individual car')).toBeAttached();
  await expect(canvas(page).getByRole('group', { name: 'Pair', exact: true })).toHaveCount(0);
});

test('a click unfolds a neighbour, and another folds it', async ({ page }) => {
  await drawCar(page);
  await expect(handle(page, 'North')).toHaveText('+5');
  await handle(page, 'North').click();
  await expectDrawn(page, 10);
  await expect(handle(page, 'engine')).toHaveCount(1);
  await handle(page, 'North').click();
  await expectDrawn(page, 5);
});

test('the neighbour that is unfolded stays where it was', async ({ page }) => {
  await page.setViewportSize({ width: 2200, height: 1400 });
  await drawCar(page);
  const before = await handle(page, 'North').boundingBox();
  await handle(page, 'North').click();
  await expectDrawn(page, 10);
  expect(await handle(page, 'North').boundingBox()).toEqual(before);
});

test('dragging the view by a neighbour does not unfold it', async ({ page }) => {
  await drawCar(page);
  const { x, y } = await handle(page, 'North').boundingBox();
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.down();
  await page.mouse.move(x - 80, y + 20, { steps: 5 });
  await page.mouse.up();
  expect((await handle(page, 'North').boundingBox()).x).toBeLessThan(x - 50);
  await expect(handle(page, 'North')).toHaveAttribute('aria-expanded', 'false');
});

test('the keyboard reaches a long value behind a blank node, and it is shown in full', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await drawCar(page);
  await page.getByRole('button', { name: 'Zoom to fit' }).focus();
  await page.keyboard.press('Tab');
  await expect(handle(page, 'car')).toBeFocused();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expectDrawn(page, 10);
  await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expectDrawn(page, 11);
  await press('ArrowRight');
  await expect(selection(page)).toContainText('A long note. The end.');
  await expect(canvas(page).locator(':focus')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
});

test('a neighbour becomes the chosen one, and Back finds the diagram as it was', async ({ page }) => {
  await drawCar(page);
  await handle(page, 'North').click();
  await selection(page).getByRole('link', { name: 'Start from here' }).click();
  await expect(canvas(page)).toHaveAccessibleName('Diagram of North');
  await page.goBack();
  await expectDrawn(page, 10);
});

test('the diagram follows an edit in a neighbour’s form, and its undoing', async ({ page }) => {
  await drawCar(page);
  await handle(page, 'North').click();
  await selection(page).getByRole('link', { name: 'Open its form' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await page.goBack();
  await expectDrawn(page, 4);
  await page.keyboard.press('Control+z');
  await expectDrawn(page, 10);
  await expect(handle(page, 'North')).toHaveAttribute('aria-expanded', 'true');
});

test('the list keeps to the Diagram tab', async ({ page }) => {
  await drawCar(page);
  await page.getByRole('button', { name: 'Engine 1' }).click();
  await page.getByRole('list', { name: 'Classes' }).getByRole('link', { name: 'engine', exact: true }).click();
  await expect(canvas(page)).toHaveAccessibleName('Diagram of engine');
});

test('a hub counts what is not drawn, and draws more on request', async ({ page }) => {
  await drawHub(page);
  await handle(page, '4,996 more: home').click();
  await expectDrawn(page, 24);
  await expect(handle(page, '4,976 more: home')).toBeAttached();
  await expect(handle(page, 'car5')).toBeFocused();
  await expect(handle(page, 'car5')).toBeInViewport();
});

test('one link of a hub is found by name', async ({ page }) => {
  await drawHub(page);
  await page.getByRole('combobox', { name: 'Find a link' }).fill('car4321');
  await page.keyboard.press('Enter');
  await expectDrawn(page, 5);
  await expect(handle(page, 'car4321')).toBeInViewport();
});

test('a declared class leads to the model from the diagram, the list and the form', async ({ page }) => {
  const href = `#/model?${new URLSearchParams({ term: iri('Car') })}`;
  await drawCar(page);
  await expect(canvas(page).getByRole('link')).toHaveAttribute('href', href);
  await expect(page.getByRole('link', { name: 'Show Car in the model' })).toHaveAttribute('href', href);
  await page.getByRole('tab', { name: 'Individual' }).click();
  await page.getByRole('link', { name: 'Car', exact: true }).click();
  await expect(page.getByRole('link', { name: 'Model', exact: true })).toHaveAttribute('aria-current', 'page');
});

test('a class that nothing declares does not lead to the model', async ({ page }) => {
  await drawCar(page);
  await handle(page, 'Oddity').click();
  await selection(page).getByRole('link', { name: 'Its individuals' }).click();
  await expect(page.getByRole('region', { name: 'Class Oddity' })).toContainText('No ontology');
  await expect(page.getByRole('link', { name: /^Show (Oddity )?in the model/ })).toHaveCount(0);
});

test('a class’s address lists its individuals, also those of subclasses under a union', async ({ page }) => {
  await visit(page, { class: iri('Vehicle') });
  await expect(page.getByRole('region', { name: 'Class Vehicle' })).toContainText('It runs on rails.');
  const members = page.getByRole('list', { name: 'Individuals' }).getByRole('link');
  await expect(members).toHaveText([/^car/, /^engine/]);
  await expectAccessible(page);
  await members.last().click();
  expect(addressOf(page)).toEqual({ class: iri('Engine'), individual: iri('engine') });
});

test('a class without individuals offers to make one', async ({ page }) => {
  await visit(page, { class: iri('Shed') });
  const shed = page.getByRole('region', { name: 'Class Shed' });
  await expect(shed).toContainText('No individuals yet');
  await shed.getByRole('button', { name: 'New Shed' }).click();
  await expect(page.getByRole('heading', { name: 'shed-1' })).toBeVisible();
});

test('a class’s address scrolls it into sight, with its first members', async ({ page }) => {
  await visit(page, { class: 'https://cdm.ovh/taf/tafp5#TrainRun' }, ['ontology/examples/passenger.ttl']);
  const list = page.getByRole('list', { name: 'Classes' });
  await expect(list.getByRole('button', { name: 'train run 24' })).toBeInViewport({ ratio: 1 });
  await expect(list.getByRole('link', { name: 'run-110' })).toBeInViewport({ ratio: 1 });
});

test('the railway model is folded away for data about something else, and is still searched', async ({ page }) => {
  await openFiles(page, turtle('pizzas.ttl', ':margherita a :Pizza .'));
  const ticket = page.getByRole('button', { name: 'ticket 0', exact: true });
  await expect(page.getByRole('button', { name: 'Railway model' })).toHaveAttribute('aria-expanded', 'false');
  await expect(ticket).toHaveCount(0);
  await page.getByLabel('Find in the data').fill('tick');
  await expect(ticket).toBeVisible();
});
