import { readFile } from 'node:fs/promises';
import {
  expect,
  expectAccessible,
  expectNoProblems,
  exported,
  goTo,
  openFiles,
  problems,
  startBlank,
  test,
} from './app';
import {
  axioms,
  canvas,
  centre,
  connect,
  drag,
  drawScheduleProperties,
  edges,
  inspector,
  node,
  nodes,
  pick,
  put,
  type,
} from './model-canvas';

const HEAD = `@prefix : <https://example.org/yard#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .`;
const YARD = {
  name: 'yard.ttl',
  text: `${HEAD} <https://example.org/yard> a owl:Ontology .
    :Vehicle a owl:Class . :Load a owl:Class .
    :Wagon a owl:Class ; rdfs:subClassOf :Vehicle ; rdfs:label "Güterwagen"@de .
    :Tender a owl:Class ; rdfs:subClassOf :Vehicle ; owl:deprecated true .
    :carries a owl:ObjectProperty ; rdfs:domain :Wagon ; rdfs:range :Load .
    :note a owl:AnnotationProperty ; rdfs:subPropertyOf rdfs:comment .`,
};
const menuItem = (page, name) => page.locator('[role^=menuitem]', { hasText: name }).first().click();

async function openYard(page) {
  await openFiles(page, YARD);
  await expect(node(page, 'Class Wagon')).toBeVisible();
  await expectNoProblems(page);
}

test('a modeller opens a diagram, adds a subclass, and finds the axiom in the export', async ({ page }) => {
  await openYard(page);
  await pick(page, node(page, 'Class Wagon'));
  await expect(inspector(page)).toContainText('Every Wagon is a Vehicle');
  await expectAccessible(page);
  await page.keyboard.press('s');
  await type(page, 'Tank wagon');
  expect((await exported(page, 'Turtle')).text).toMatch(
    /:TankWagon a owl:Class ;\s+rdfs:label "Tank wagon"@en ;\s+rdfs:subClassOf :Wagon \./,
  );
  await page.keyboard.press('Control+z');
  await expect(node(page, 'Class TankWagon')).toHaveCount(0);
});

test('the properties of a journey schedule are drawn from blank', async ({ page }) => {
  await startBlank(page);
  await drawScheduleProperties(page);
  await expectNoProblems(page);
  expect(await axioms(page)).toEqual([
    'FunctionalObjectProperty(nextSection)',
    'FunctionalObjectProperty(previousSection)',
    'InverseFunctionalObjectProperty(hasSchedulePart)',
    'InverseFunctionalObjectProperty(nextSection)',
    'InverseFunctionalObjectProperty(previousSection)',
    'InverseObjectProperties(hasSchedulePart inJourneySchedule)',
    'ObjectPropertyDomain(nextSection JourneySection)',
    'ObjectPropertyDomain(previousSection JourneySection)',
    'ObjectPropertyRange(nextSection JourneySection)',
    'ObjectPropertyRange(previousSection JourneySection)',
    'SubObjectPropertyOf(nextSection nextItem)',
    'SubObjectPropertyOf(previousSection previousItem)',
  ]);
});

test('the tutorial works as it is written', async ({ page }) => {
  await startBlank(page);
  await canvas(page).dblclick({ position: { x: 300, y: 150 } });
  await type(page, 'Vehicle');
  const from = async (name, key, ...texts) => {
    await pick(page, node(page, `Class ${name}`).first());
    await page.keyboard.press(key);
    await type(page, ...texts);
    await expect(page.getByRole('dialog')).toHaveCount(0);
  };
  await from('Vehicle', 's', 'Wagon');
  await from('Vehicle', 's', 'Locomotive');
  await from('Wagon', 'Shift+D', 'Locomotive');
  await from('Vehicle', 'Shift+A', 'number', 'string');
  await inspector(page).getByLabel('Functional').check();
  await from('Wagon', 'Shift+P', 'carries', 'Load');
  await page.keyboard.press('Shift+I');
  await type(page, 'carriedBy');
  await page.keyboard.press('Shift+1');
  await pick(page, node(page, 'Class Wagon'));
  await page.keyboard.press('Shift+R');
  await type(page, 'carries');
  await page.getByLabel('How many').selectOption('at most');
  await page.getByLabel('Number', { exact: true }).fill('4');
  await page.getByRole('dialog').getByRole('combobox', { name: 'Class' }).focus();
  await type(page, 'Load');
  await expect(inspector(page)).toContainText(/Every Wagon .*at most 4/);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Tidy' }).click();
  await expect(page.getByRole('button', { name: /^Undo/ })).toHaveAttribute('title', /Tidy/);
  await page.keyboard.press('u');
  await problems(page).getByText('This operator has no input').click();
  await page.keyboard.press('Delete');
  await expectNoProblems(page);
  expect(await axioms(page)).toEqual([
    'DataPropertyDomain(number Vehicle)',
    'DataPropertyRange(number string)',
    'DisjointClasses(Locomotive Wagon)',
    'FunctionalDataProperty(number)',
    'InverseObjectProperties(carriedBy carries)',
    'ObjectPropertyDomain(carries Wagon)',
    'ObjectPropertyRange(carries Load)',
    'SubClassOf(Locomotive Vehicle)',
    'SubClassOf(Wagon ObjectMaxCardinality(4 carries Load))',
    'SubClassOf(Wagon Vehicle)',
  ]);
});

test('an illegal connection says why, and a legal one can be bent, reversed and changed', async ({ page }) => {
  await startBlank(page);
  const wagon = await put(page, 'c', [200, 400], 'Wagon');
  const vehicle = await put(page, 'c', [200, 150], 'Vehicle');
  await connect(page, wagon, await put(page, 'p', [500, 400], 'carries'), { release: false });
  await expect(canvas(page).getByRole('status')).toHaveText('A class cannot be included in a property.');
  await expect(page.locator('.overlay .lit')).toHaveCount(1);
  await page.mouse.up();
  await expect(edges(page)).toHaveCount(0);

  await connect(page, wagon, vehicle);
  const middle = await centre(edges(page));
  await drag(page, middle, { x: middle.x + 120, y: middle.y });
  await expect(page.locator('.grip.bend')).toHaveCount(1);
  await inspector(page).getByRole('button', { name: 'Reverse' }).click();
  await expect(inspector(page)).toContainText('Every Vehicle is a Wagon');
  await inspector(page).getByLabel('Kind').selectOption('Equivalence');
  await page.locator('.grip.bend').dblclick();
  await expect(page.locator('.grip.bend')).toHaveCount(0);
  const unit = await put(page, 'c', [500, 150], 'Unit');
  await page.mouse.click(middle.x, middle.y);
  await drag(page, await centre(page.locator('.grip.anchor').last()), await centre(unit));
  expect(await axioms(page)).toEqual(['EquivalentClasses(Unit Vehicle)']);
});

test('nodes snap, resize, align, take a colour, and are pasted into another diagram', async ({ page }) => {
  await startBlank(page);
  const first = await put(page, 'c', [200, 150], 'Wagon');
  const second = await put(page, 'c', [450, 300], 'Load');
  const [anchor, start] = [await centre(first), await centre(second)];
  await drag(page, start, { x: anchor.x + 4, y: start.y + 50 }, { release: false });
  await expect(page.locator('.overlay .guide')).toHaveAttribute('d', /M/);
  await page.mouse.up();
  expect((await centre(second)).x).toBe(anchor.x);
  const corner = await centre(page.locator('.grip.corner').last());
  await drag(page, corner, { x: corner.x + 60, y: corner.y + 30 });
  expect(await second.boundingBox()).toMatchObject({ width: 170, height: 80 });

  await drag(page, { x: anchor.x - 100, y: anchor.y - 60 }, { x: anchor.x + 200, y: anchor.y + 320 });
  await inspector(page).getByRole('button', { name: 'Align right' }).click();
  await expect.poll(async () => (await first.boundingBox()).x).toBe((await second.boundingBox()).x + 60);
  await inspector(page).getByRole('button', { name: 'Green' }).click();
  await page.keyboard.press('Control+c');
  await page.getByRole('button', { name: 'New diagram' }).click();
  await expect(nodes(page)).toHaveCount(0);
  await page.keyboard.press('Control+v');
  await expect(nodes(page)).toHaveCount(2);
  expect((await exported(page, 'GRAPHOL')).text.match(/color="#d7f0d9"/g)).toHaveLength(4);

  const list = page.getByRole('list', { name: 'Diagrams' }).getByRole('link');
  await list.last().press('F2');
  await type(page, 'Copies');
  await list.last().press('Alt+ArrowUp');
  await expect(list).toHaveText(['Copies', 'Diagram 1']);
  await list.last().click({ button: 'right' });
  await menuItem(page, 'Delete');
  await expect(list).toHaveText(['Copies']);
});

test('terms are found by label, renamed everywhere, annotated, and marked when retired', async ({ page }) => {
  await openYard(page);
  await expect(node(page, 'Class Tender')).toContainText('retired');
  await node(page, 'Class Vehicle').dblclick();
  await type(page, 'Unit');
  await page.getByRole('tab', { name: 'Terms' }).click();
  await page.getByLabel('Find a term').fill('guterw');
  await page.getByRole('list', { name: 'Terms' }).getByRole('button', { name: 'Wagon' }).click();
  await inspector(page).getByRole('button', { name: 'Add an annotation' }).click();
  await menuItem(page, 'altLabel');
  await type(page, 'Freight car');
  await inspector(page)
    .getByLabel(/Language of .*altLabel/)
    .fill('en-US');
  await inspector(page).getByRole('button', { name: 'Overview', exact: true }).click();
  await expect(node(page, 'Property carries')).toBeVisible();
  await page.getByRole('button', { name: 'Show terms by' }).click();
  await menuItem(page, 'Labels (de)');
  await expect(node(page, 'Class Güterwagen')).toBeVisible();

  await page.getByRole('button', { name: 'More about the model' }).click();
  await menuItem(page, 'Rename a namespace');
  await page.getByLabel('To', { exact: true }).fill('https://example.org/depot#');
  await page.keyboard.press('Enter');
  const { text } = await exported(page, 'Turtle');
  expect(text).toContain('rdfs:subClassOf :Unit');
  expect(text).toContain('"Freight car"@en-US');
  expect(text).not.toContain('yard');
});

test('the simple view changes nothing, and pictures show what the canvas does', async ({ page }) => {
  await openYard(page);
  await expect(inspector(page)).toContainText('Kept, but not drawn: 2 axioms');
  const before = (await exported(page, 'GRAPHOL')).text;
  await page.getByRole('button', { name: 'Simple view' }).click();
  await expect(nodes(page)).toHaveCount(4);
  await expect(edges(page).and(page.getByLabel('carries from Class Wagon to Class Load'))).toHaveCount(1);
  const svg = (await exported(page, 'SVG')).text;
  expect(svg.match(/(?<=>)\w+(?=<\/text>)/g).sort()).toEqual([
    'Load',
    'Tender',
    'Vehicle',
    'Wagon',
    'carries',
    'retired',
  ]);
  const png = await readFile((await exported(page, 'PNG')).path);
  expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
  expect((await exported(page, 'GRAPHOL')).text).toBe(before);

  await page.evaluate(() => Object.assign(window, { print() {} }));
  await page.getByRole('button', { name: 'Diagram actions' }).click();
  await menuItem(page, 'Duplicate');
  await type(page, 'Second');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await menuItem(page, 'Print all');
  expect((await page.pdf({ preferCSSPageSize: true })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test('a comparison lists what changed in English, and leads to it', async ({ page }) => {
  await openYard(page);
  await page.getByRole('button', { name: 'More about the model' }).click();
  await menuItem(page, 'Compare');
  const older = YARD.text.replace('rdfs:range :Load', 'rdfs:range :Vehicle');
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles({ name: 'old.ttl', mimeType: 'text/plain', buffer: Buffer.from(older) });
  const changes = page.getByRole('list', { name: 'Changes' }).getByRole('button');
  await expect(changes).toHaveText([/^added.*carries.*Load/, /^removed.*carries.*Vehicle/]);
  await changes.first().click();
  await expect(node(page, 'Class Load')).toHaveClass(/selected/);
});

test('an import is resolved to a file that the user opens, and its terms can be drawn', async ({ page }) => {
  await startBlank(page);
  await page.getByRole('button', { name: 'IRI, prefixes and imports' }).click();
  await page.getByLabel('Import by IRI').focus();
  await type(page, 'https://example.org/yard');
  await expect(page.getByText('which is not open')).toBeAttached();
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .last()
    .setInputFiles({ name: YARD.name, mimeType: 'text/plain', buffer: Buffer.from(YARD.text) });
  await expect(page.getByRole('dialog')).toContainText('Answered by yard');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expectNoProblems(page);
  await put(page, 'c', [300, 200], 'Wagon');
  await expect(inspector(page).getByLabel('Class IRI')).toHaveValue('https://example.org/yard#Wagon');
  await expect(inspector(page)).toContainText('Güterwagen');
});

test('a diagram of 2,000 nodes is one bitmap far out, and few elements close up', async ({ page }) => {
  const at = (index) => `x="${(index % 40) * 160}" y="${Math.floor(index / 40) * 90}"`;
  const all = Array.from(
    { length: 2000 },
    (_, index) =>
      `<node id="n${index}" type="concept"><geometry ${at(index)} width="110" height="50"/><iri>urn:x:C${index}</iri></node>`,
  );
  const text = `<graphol version="3"><project><ontology iri="urn:x"/><diagrams><diagram name="Large">${all.join('')}</diagram></diagrams></project></graphol>`;
  await openFiles(page, { name: 'large.graphol', text });
  await expect(page.locator('canvas.bitmap')).toBeVisible();
  await expect(nodes(page)).toHaveCount(0);
  await page.getByRole('tab', { name: 'Terms' }).click();
  await page.getByLabel('Find a term').fill('C1020');
  await page.getByRole('list', { name: 'Terms' }).getByRole('button', { name: 'C1020' }).click();
  await canvas(page).press('Shift+0');
  await expect(node(page, 'Class C1020')).toBeInViewport();
  expect(await nodes(page).count()).toBeLessThan(400);
});

test('the palette and the menus draw a facet, a chain and an assertion', async ({ page }) => {
  await startBlank(page);
  const palette = page.getByRole('toolbar', { name: 'Palette' });
  const operator = async (name, x, y) => {
    await palette.getByRole('button', { name: 'Operators' }).click();
    await menuItem(page, name);
    await canvas(page).click({ position: { x, y } });
  };
  await palette.getByRole('button', { name: 'Attribute' }).dragTo(canvas(page), { targetPosition: { x: 150, y: 100 } });
  await type(page, 'axles');
  const range = await put(page, 'r', [260, 100]);
  await operator('Datatype restriction', 380, 100);
  await operator('Facet', 540, 170);
  await type(page, '2');
  const [axles, data] = [node(page, 'Attribute axles'), node(page, 'Datatype restriction')];
  await connect(page, axles, range);
  await connect(page, await put(page, 't', [540, 70], 'integer'), data);
  await connect(page, node(page, 'Facet minInclusive 2'), data);
  await connect(page, range, data);

  await palette.getByRole('button', { name: 'Property' }).click();
  await canvas(page).click({ position: { x: 150, y: 300 } });
  await type(page, 'part');
  await pick(page, node(page, 'Property part'));
  await node(page, 'Property part').click({ button: 'right' });
  await menuItem(page, 'Rename');
  await type(page, 'partOf');
  const chain = await put(page, 'h', [330, 340]);
  const at = await put(page, 'p', [150, 420], 'at');
  await connect(page, at, chain);
  await connect(page, node(page, 'Property partOf'), chain);
  await connect(page, chain, await put(page, 'p', [500, 340], 'at'));
  await pick(page, chain);
  await inspector(page).getByRole('button', { name: 'Move Property partOf up' }).click();

  const pair = node(page, 'Pair');
  await operator('Pair', 330, 560);
  await connect(page, await put(page, 'i', [150, 560], 'w1'), pair);
  await connect(page, await put(page, 'v', [500, 560], '4'), pair);
  await connect(page, pair, axles);
  expect(await axioms(page)).toEqual([
    'DataPropertyAssertion(axles w1 "4"^^integer)',
    'DataPropertyRange(axles DatatypeRestriction(integer minInclusive "2"^^integer))',
    'SubObjectPropertyOf(ObjectPropertyChain(partOf at) at)',
  ]);
});

test('nodes are added, chosen, connected and moved by keyboard alone', async ({ page }) => {
  await startBlank(page);
  await canvas(page).focus();
  for (const name of ['Wagon', 'Vehicle']) {
    await page.keyboard.press('c');
    await type(page, name);
  }
  await page.keyboard.press('Tab');
  const wagon = node(page, 'Class Wagon');
  await expect(wagon).toHaveClass(/selected/);
  const { x } = await centre(wagon);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(async () => (await centre(wagon)).x).toBe(x - 10);
  await page.keyboard.press('e');
  await type(page, 'Veh');
  await expect(inspector(page)).toContainText('Every Wagon is a Vehicle');
  await page.keyboard.press(']');
  await expect(node(page, 'Class Vehicle')).toHaveClass(/selected/);
});

test('a figure added at the edge of the canvas comes wholly into sight', async ({ page }) => {
  await startBlank(page);
  const { width } = await canvas(page).boundingBox();
  await put(page, 'c', [width - 260, 200], 'Vehicle');
  await page.keyboard.press('Shift+A');
  await type(page, 'number', 'string');
  await expect(nodes(page)).toHaveCount(5);
  for (const each of await nodes(page).all()) await expect(each).toBeInViewport({ ratio: 0.99 });
});

test('the tree names a namespace only beside borrowed terms, whatever the ontology is called', async ({ page }) => {
  await openFiles(page, {
    name: 'moved.ttl',
    text: `@prefix owl: <http://www.w3.org/2002/07/owl#> . <http://old.example/yard> a owl:Ontology .
      <https://new.example/yard#Coach> a owl:Class . <https://new.example/yard#Wagon> a owl:Class .
      <https://other.example/ns#Place> a owl:Class .`,
  });
  await page.getByRole('tab', { name: 'Terms' }).click();
  await expect(page.getByRole('list', { name: 'Terms' }).getByRole('listitem')).toHaveText([
    'Classes',
    'Coach',
    /Place.+/,
    'Wagon',
  ]);
});

test('a project of runs alone leads to the railway model', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the example runs' }).click();
  await goTo(page, 'Model');
  await page.getByRole('button', { name: 'open the railway model' }).click();
  await expect(page.getByRole('list', { name: 'Diagrams of Railway model' })).toBeVisible();
});

test('adding a node from far out leaves the view where it is', async ({ page }) => {
  await startBlank(page);
  const first = await put(page, 'c', [300, 200], 'Vehicle');
  for (let step = 0; step < 3; step++) await canvas(page).press('-');
  await expect(page.getByTitle('Zoom', { exact: true })).toHaveText('51%');
  const before = await centre(first);
  await put(page, 'u', [500, 400]);
  await put(page, 'c', [200, 400], 'Load');
  expect(await centre(first)).toEqual(before);
});
