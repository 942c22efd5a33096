import { expect, expectAccessible, exported, openFiles, startBlank, test } from './app';
import { axioms, canvas, connect, inspector, node, nodes, pick, put, type } from './model-canvas';
import { moduleList } from './modules';
import { turtle } from './turtle';

const YARD = turtle(
  'yard.ttl',
  `<https://example.org/t> a owl:Ontology . :Vehicle a owl:Class . :Load a owl:Class . :Depot a owl:Class .
   :Wagon a owl:Class; rdfs:subClassOf :Vehicle,
     [ a owl:Restriction; owl:onProperty :carries; owl:maxQualifiedCardinality 1; owl:onClass :Explosive ] .
   :Coach a owl:Class; rdfs:subClassOf :Vehicle . :Engine a owl:Class; rdfs:subClassOf :Vehicle .
   [] a owl:AllDisjointClasses; owl:members (:Wagon :Coach :Engine) .
   :Explosive a owl:Class; rdfs:subClassOf :Load .
   :carries a owl:ObjectProperty; rdfs:domain :Wagon; rdfs:range :Load .
   :home a owl:ObjectProperty, owl:FunctionalProperty; rdfs:domain :Vehicle; rdfs:range :Depot .
   :mass a owl:DatatypeProperty; rdfs:domain :Vehicle; rdfs:range xsd:decimal .`,
);

const press = (page, name) => inspector(page).getByRole('button', { name, exact: true }).click();
const diagramNames = (page) => moduleList(page).getByRole('link');

test('deleting everywhere lists the axioms that go, and adds none', async ({ page }) => {
  await openFiles(page, YARD);
  await pick(page, node(page, 'Class Explosive'));
  const before = await axioms(page);
  await press(page, 'Delete everywhere');
  await expect(page.getByRole('list', { name: 'What changes' })).toContainText('at most 1');
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  expect(await axioms(page)).toEqual(before.filter((axiom) => !axiom.includes('Explosive')));
});

test('the Delete key and deleting a diagram say what goes, and can be undone', async ({ page }) => {
  await openFiles(page, YARD);
  await pick(page, node(page, 'Class Coach'));
  await page.keyboard.press('Delete');
  await expect(page.getByText(/no longer says .*Every Coach is a Vehicle/)).toBeVisible();
  const before = await axioms(page);
  expect(before).toEqual(expect.arrayContaining(['SubClassOf(Engine Vehicle)', 'SubClassOf(Wagon Vehicle)']));

  await page.getByRole('button', { name: 'Diagram actions' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(page.getByRole('list', { name: 'What changes' })).toContainText('Every Explosive is a Load');
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  expect(await axioms(page)).toEqual(before);
});

test('typing after New diagram or Duplicate names the new one', async ({ page }) => {
  await startBlank(page);
  await page.getByRole('button', { name: 'New diagram' }).click();
  await page.keyboard.type('Cargo and tanks\n');
  await expect(nodes(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Diagram actions' }).click();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await type(page, 'Copy');
  await page.keyboard.press('F2');
  await type(page, 'Second');
  await expect(diagramNames(page)).toHaveText(['Diagram 1', 'Cargo and tanks', 'Second']);
});

test('a class gets a property’s name only when that is asked for, and a new property no old flags', async ({
  page,
}) => {
  await startBlank(page);
  await put(page, 'p', [300, 200], 'carries');
  await inspector(page).getByLabel('Transitive').check();
  await canvas(page).press('c');
  await type(page, 'carries');
  await expect(page.getByRole('button', { name: 'Share the name' })).toBeVisible();
  await expect(nodes(page)).toHaveCount(1);

  await pick(page, node(page, 'Property carries'));
  await page.keyboard.press('Delete');
  await put(page, 'p', [300, 300], 'carries');
  await expect(inspector(page).getByLabel('Transitive')).not.toBeChecked();
});

test('an individual gets a type, a link and a value, and a drag to another asks how they are linked', async ({
  page,
}) => {
  await openFiles(page, YARD);
  await page.getByRole('button', { name: 'New diagram' }).click();
  await type(page, 'Stock');
  const before = await axioms(page);
  const bern = await put(page, 'i', [650, 250], 'bern');
  const car = await put(page, 'i', [250, 250], 'car1');
  await connect(page, car, bern);
  await type(page, 'home');
  await press(page, 'Add type');
  await type(page, 'Wagon');
  await press(page, 'Add link');
  await type(page, 'carries', 'sand');
  await press(page, 'Add value');
  await type(page, 'mass', '12,5');
  await expect(page.getByRole('dialog')).toContainText('not a valid decimal');
  await page.getByRole('textbox', { name: 'Value' }).fill('12');
  await page.keyboard.press('Enter');
  expect((await axioms(page)).filter((axiom) => !before.includes(axiom))).toEqual([
    'ClassAssertion(Wagon car1)',
    'DataPropertyAssertion(mass car1 "12"^^decimal)',
    'ObjectPropertyAssertion(carries car1 sand)',
    'ObjectPropertyAssertion(home car1 bern)',
  ]);
  await expect(node(page, 'Individual bern')).toHaveCount(1);
});

test('an annotation property is made, placed, labelled and renamed like any term', async ({ page }) => {
  await openFiles(page, YARD);
  await page.getByRole('tab', { name: 'Terms' }).click();
  await page.getByRole('button', { name: 'New annotation property' }).click();
  await type(page, 'checked by');
  for (const [action, name] of [
    ['Add domain', 'Vehicle'],
    ['Add range', 'string'],
    ['Add superproperty', 'rdfs:comment'],
  ]) {
    await press(page, action);
    await type(page, name);
  }
  await inspector(page).getByLabel('Annotation property IRI').fill('approvedBy');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Terms' })).toContainText('approvedBy');
  expect((await axioms(page)).filter((axiom) => axiom.includes('AnnotationProperty'))).toEqual([
    'AnnotationPropertyDomain(approvedBy Vehicle)',
    'AnnotationPropertyRange(approvedBy string)',
    'SubAnnotationPropertyOf(approvedBy comment)',
  ]);
  expect((await exported(page, 'Turtle')).text).toContain('"approved by"@en');
});

test('the neighbourhood of a term is a new diagram, and changes no triple', async ({ page }) => {
  await openFiles(page, YARD);
  await pick(page, node(page, 'Class Vehicle'));
  const before = (await exported(page, 'Turtle')).text;
  await press(page, 'Draw the neighbourhood');
  await expect(page.getByRole('heading', { name: 'Around Vehicle' })).toBeVisible();
  for (const name of ['Attribute mass', 'Class Depot', 'Class Coach']) await expect(node(page, name)).toBeVisible();
  expect((await exported(page, 'Turtle')).text).toBe(before);
});
