import { readFunctional } from '../src/owl/syntax/functional-reader';
import { showAxiom } from '../src/owl/syntax/functional-writer';
import { expect, exported } from './app';

export const canvas = (page) => page.getByRole('application', { name: 'Diagram' });
export const inspector = (page) => page.getByRole('region', { name: 'Inspector' });
export const nodes = (page) => page.locator('.react-flow__node');
export const edges = (page) => page.locator('.react-flow__edge');

/** By its accessible name, such as "Class Wagon". */
export const node = (page, name) => page.locator(`.react-flow__node[aria-label="${name}"]`);

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function pick(page, locator) {
  const { x, y } = await centre(locator);
  await page.mouse.click(x, y);
}

export async function drag(page, from, to, { release = true } = {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  if (release) await page.mouse.up();
}

/** Presses a node's key with the pointer at that place on the canvas, and types its name. */
export async function put(page, key, [x, y], name) {
  const count = await nodes(page).count();
  await canvas(page).hover({ position: { x, y } });
  await canvas(page).press(key);
  if (name) await type(page, name);
  await expect(nodes(page)).toHaveCount(count + 1);
  return page.locator(`.react-flow__node[data-id="${await nodes(page).last().getAttribute('data-id')}"]`);
}

/** Each text goes into the field that has the focus, and is followed by Enter. */
export async function type(page, ...texts) {
  for (const text of texts) {
    await expect(page.locator('input:focus')).toBeVisible();
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
}

export async function connect(page, from, to, options) {
  const { x, y } = await centre(from);
  await page.mouse.move(x, y);
  await drag(page, await centre(page.locator('.grip.port').first()), await centre(to), options);
}

/** The logical axioms of the export, with local names. */
export async function axioms(page) {
  const { ontology } = readFunctional((await exported(page, 'Functional')).text);
  return ontology.axioms
    .filter(({ kind }) => kind !== 'Declaration' && kind !== 'AnnotationAssertion')
    .map((axiom) => showAxiom(axiom).replace(/<[^>]*[#/]([^>]*)>/g, '$1'))
    .sort();
}

const LIST = 'http://www.ontologydesignpatterns.org/cp/owl/list.owl#';

/** "12c - Journey Schedule Properties" of the railway model: one row node by node, the rest by whole figures. */
export async function drawScheduleProperties(page, namespace = '') {
  const flag = (name) => inspector(page).getByLabel(name, { exact: true }).check();
  const from = await put(page, 'c', [140, 200], `${namespace}JourneySection`);
  const domain = await put(page, 'd', [280, 200]);
  const next = await put(page, 'p', [400, 200], `${namespace}nextSection`);
  await flag('Functional');
  await flag('Inverse functional');
  const range = await put(page, 'r', [520, 200]);
  const to = await put(page, 'c', [660, 200], 'JourneySection');
  const item = await put(page, 'p', [400, 70], `${LIST}nextItem`);
  for (const ends of [
    [next, domain],
    [domain, from],
    [next, range],
    [range, to],
    [next, item],
  ])
    await connect(page, ...ends);

  await put(page, 'c', [140, 450], 'JourneySection');
  await inspector(page).getByRole('button', { name: 'Add property' }).click();
  await type(page, `${namespace}previousSection`, 'JourneySection');
  await flag('Functional');
  await flag('Inverse functional');
  await inspector(page).getByRole('button', { name: 'Add superproperty' }).click();
  await type(page, `${LIST}previousItem`);

  await put(page, 'p', [300, 620], `${namespace}hasSchedulePart`);
  await flag('Inverse functional');
  await inspector(page).getByRole('button', { name: 'Add inverse' }).click();
  await type(page, `${namespace}inJourneySchedule`);
}
