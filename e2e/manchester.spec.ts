import { expect, expectAccessible, exported, goTo, openFiles, test } from './app';
import { axioms, inspector, node, nodes, pick } from './model-canvas';

const YARD = `# A yard
Prefix: : <https://example.org/yard#>
Ontology: <https://example.org/yard>
ObjectProperty: carries
    Domain: Wagon
DataProperty: axles
    Domain: Wagon
Class: Vehicle
Class: Load
    Annotations: rdfs:label "Frachtgut"@de
Class: Wagon
    SubClassOf: Vehicle, Annotations: rdfs:comment "By the rule book" carries max 1 Load
`;

const STATED = [
  'DataPropertyDomain(axles Wagon)',
  'ObjectPropertyDomain(carries Wagon)',
  'SubClassOf(Wagon ObjectMaxCardinality(1 carries Load))',
  'SubClassOf(Wagon Vehicle)',
];

const button = (page, name) => inspector(page).getByRole('button', { name, exact: true });
const field = (page, name) => inspector(page).getByRole('textbox', { name, exact: true });
const expectAdded = async (page, ...added) => expect(await axioms(page)).toEqual([...STATED, ...added].sort());

async function openWagon(page) {
  await openFiles(page, { name: 'yard.txt', text: YARD });
  await goTo(page, 'Model');
  await pick(page, node(page, 'Class Wagon').first());
  await expect(button(page, 'carries max 1 Load')).toBeVisible();
}

async function add(page, section, text) {
  await button(page, `Add to ${section}`).click();
  await expect(inspector(page).locator('.cm-content')).toBeFocused();
  await page.keyboard.type(text);
}

test.beforeEach(({ page }) => openWagon(page));

test('a typed axiom is drawn and exported, and one undo takes it back', async ({ page }) => {
  await add(page, 'Subclass of', 'axles some xsd:integer[>= 2]');
  await page.keyboard.press('Enter');
  await expect(button(page, 'axles some xsd:integer[>= 2]')).toBeVisible();
  await expect(nodes(page).filter({ hasText: 'integer' }).first()).toBeAttached();
  expect((await exported(page, 'Manchester')).text).toContain('axles some xsd:integer[>= 2]');
  await page.keyboard.press('Control+z');
  await expectAdded(page);
});

test('a term is completed by its label', async ({ page }) => {
  await add(page, 'Disjoint with', 'Fracht');
  await inspector(page)
    .getByRole('option', { name: /Load.*Frachtgut/ })
    .click();
  await expect(field(page, 'Disjoint with')).toHaveText('Load');
  await page.keyboard.press('Enter');
  await expectAdded(page, 'DisjointClasses(Load Wagon)');
});

test('an unknown name is an error until it is created, with its axiom, in one step', async ({ page }) => {
  await add(page, 'Subclass of', 'carries only Coal');
  await page.keyboard.press('Enter');
  await expect(inspector(page).getByRole('alert')).toContainText('A class called “Coal” does not exist.');
  await expectAccessible(page);
  await button(page, 'Create it as a class').click();
  await expectAdded(page, 'SubClassOf(Wagon ObjectAllValuesFrom(carries Coal))');
  await page.keyboard.press('Control+z');
  expect((await exported(page, 'Manchester')).text).not.toContain('Coal');
});

test('an edited axiom keeps its annotations, and a click elsewhere commits it', async ({ page }) => {
  await button(page, 'carries max 1 Load').click();
  await expect(inspector(page).locator('.cm-content')).toBeFocused();
  await page.keyboard.press('Control+a');
  await page.keyboard.type('carries max 2 Load');
  await pick(page, node(page, 'Class Vehicle').first());
  const { text } = await exported(page, 'Manchester');
  expect(text).toContain('Annotations: rdfs:comment "By the rule book" carries max 2 Load');
  expect(text).not.toContain('max 1');
});

test('text that does not parse is kept when its field is left', async ({ page }) => {
  await add(page, 'Equivalent to', 'Vehicle and (carries some Load');
  await pick(page, node(page, 'Class Vehicle').first());
  await expectAdded(page);
  await pick(page, node(page, 'Class Wagon').first());
  await expect(field(page, 'Equivalent to')).toHaveText('Vehicle and (carries some Load');
  await expect(inspector(page).getByRole('alert')).toHaveText('The bracket “(” is not closed.');
});

test('Escape drops the typing, and no key reaches the canvas', async ({ page }) => {
  const count = await nodes(page).count();
  await add(page, 'Subclass of', 'c r a i Load');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('d ');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Subclass of')).toHaveCount(0);
  await expect(nodes(page)).toHaveCount(count);
  await expectAdded(page);
});

test('an axiom is removed alone', async ({ page }) => {
  await button(page, 'Remove Vehicle').click();
  expect(await axioms(page)).toEqual(STATED.slice(0, -1));
});

test('a general axiom can be typed, and the export names it as left out', async ({ page }) => {
  await add(page, 'General axioms', 'Wagon and carries some Load SubClassOf axles min 2');
  await page.keyboard.press('Enter');
  const shown = 'Wagon and (carries some Load) SubClassOf axles min 2';
  await expect(button(page, shown)).toBeVisible();
  await exported(page, 'Manchester');
  await expect(page.getByText(`The general class axiom ${shown}`)).toBeVisible();
});

test('an unfinished axiom stays with its term through a rename', async ({ page }) => {
  await add(page, 'Subclass of', '(Load or ');
  await field(page, 'Class IRI').click();
  await field(page, 'Class IRI').fill('Car');
  await page.keyboard.press('Enter');
  await expect(node(page, 'Class Car').first()).toBeVisible();
  await expect(inspector(page).locator('.cm-content')).toHaveText('(Load or');
});

test('an axiom that is emptied is removed', async ({ page }) => {
  await button(page, 'carries max 1 Load').click();
  await expect(inspector(page).locator('.cm-content')).toBeFocused();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Delete');
  await page.keyboard.press('Enter');
  expect(await axioms(page)).toEqual(STATED.filter((axiom) => !axiom.includes('Cardinality')));
});
