import { readFileSync } from 'node:fs';
import { Parser, Store } from 'n3';
import { expect, expectNoProblems, exported, openFiles, startBlank, test } from './app';
import { addState, button, cell, choose, enter, newRun, openTab, submit, typeKeys } from './journeys';

const FILE = '../shared/cases/journey.ttl';
const local = (term) => term.value.replace(/^.*[#/]/, '');

/** The worked file has no ties, and has its dangerous goods on the unit alone. */
const ADDED = /^(duringRun|(from|to)(Place|Visit)|unNumber|ridClass|hazardNumber|ridFromLoad)$/;

/** What a file says, whatever its nodes are called and however its instants are shared: each node as the tree below it. */
function meaning(turtle) {
  const store = new Store(new Parser().parse(turtle).filter(({ predicate }) => !ADDED.test(local(predicate))));
  const tree = (term) => {
    if (term.termType === 'Literal')
      return local(term.datatype) === 'dateTimeStamp' ? new Date(term.value).toISOString() : term.value;
    const facts = store
      .getQuads(term, null, null, null)
      .map(({ predicate, object }) => `${local(predicate)} ${tree(object)}`);
    return facts.length > 0 ? `[${facts.sort().join('; ')}]` : local(term);
  };
  return [...new Set(store.getSubjects(null, null, null).map(tree))].sort();
}

async function expectAnswersAtTwo(page) {
  await cell(page, 'Time shown').fill('2026-03-11T02:00');
  const answers = page.getByRole('region', { name: 'The train at a chosen time' });
  await expect(answers).toContainText('Last seen at Köln Gremberg, 16 minutes late');
  await expect(answers).toContainText('CSQU3054383 is on wagon 31 80 4952 001-4');
}

test('the worked run is built from blank through the screens, and the export says the same', async ({ page }) => {
  await page.clock.setFixedTime('2026-02-01T09:00:00Z');
  await startBlank(page, 'Journeys');
  await newRun(page, '41233', '2026-03-10', 'Kijfhoek\t2100\nBusto Arsizio\t1200\n');
  await page.clock.setFixedTime('2026-02-02T10:00:00Z');
  await button(page, 'Issue').click();

  await page.clock.setFixedTime('2026-02-20T14:30:00Z');
  await enter(page, 'Planned departure, Kijfhoek', '2140');
  await enter(page, 'Planned arrival, Busto Arsizio', '1210');
  for (const [after, keys] of [
    ['Place 1', 'Emmerich\t2325\t2350\n'],
    ['Place 2', 'Basel SBB RB\t0700\t0800\n'],
  ]) {
    await cell(page, after).press('Alt+Enter');
    await expect(cell(page, 'Place to insert')).toBeFocused();
    await typeKeys(page, keys);
  }
  for (const keys of ['Mannheim Rbf\t0410\n', 'Köln Gremberg\t0125\n']) {
    await cell(page, 'Place 2').press('Alt+s');
    await expect(cell(page, 'Place that the train passes')).toBeFocused();
    await typeKeys(page, keys);
  }
  await enter(page, 'Run name', '41233 Kijfhoek – Busto Arsizio');
  await enter(page, 'Lead undertaking', 'Example Cargo');
  await enter(page, 'Train set', 'Shuttle set 4');
  await enter(page, 'Actual pass, Köln Gremberg', '0141');
  await choose(page, 'Add a service at Basel SBB RB', 'Customs');

  await openTab(page, 'Sections');
  await enter(page, 'Undertaking', 'Example Cargo');
  await page.getByRole('button', { name: /^Kijfhoek – Emmerich/ }).click();
  await enter(page, 'Infrastructure manager', 'Example Infra');

  await openTab(page, 'States');
  const role = 'Planned or actual';
  await addState(page, {
    [role]: 'Forecast',
    Place: 'Busto Arsizio',
    Event: 'Arrival',
    From: '2026-03-11T12:35',
    Issued: '2026-03-11T07:30',
  });
  await addState(page, { Kind: 'Customs', [role]: 'Planned', Status: 'Cleared', From: '2026-03-11T08:00' });
  await addState(page, { Kind: 'Mass', 'Mass (t)': '268,5', From: '2026-03-10T21:00' });
  await addState(page, {
    Kind: 'Composition',
    'Vehicles, from the front': '193 001, 31 80 4952 001-4, 338549560021',
    From: '2026-03-10T21:00',
  });

  await openTab(page, 'Train');
  await enter(page, 'Add containers, swap bodies or trailers', 'CSQU 305438 3');
  await button(page, 'CSQU3054383').dragTo(page.getByRole('button', { name: /^31 80 4952 001-4/ }));
  await choose(page, 'Actions for the load of CSQU3054383', 'Change…');
  await submit(page, { From: '2026-03-10T21:00' });
  await button(page, 'CSQU3054383').click();
  for (const [label, text] of Object.entries({
    'Size and type': '22T6',
    'UN number': '1203',
    'Dangerous goods class': '3',
    'Hazard number': '33',
  }))
    await enter(page, label, text);
  await expect(page.getByRole('img', { name: 'Dangerous goods, hazard 33, UN 1203, class 3' })).toBeVisible();

  await button(page, 'Places').click();
  for (const [name, code, zone] of [
    ['Kijfhoek', 'NL10001', 'Amsterdam'],
    ['Emmerich', 'DE10002', 'Berlin'],
    ['Köln Gremberg', 'DE10003', 'Berlin'],
    ['Mannheim Rbf', 'DE10004', 'Berlin'],
    ['Basel SBB RB', 'CH10005', 'Zurich'],
    ['Busto Arsizio', 'IT10006', 'Europe/Rome'],
  ]) {
    await page.getByRole('list', { name: 'Places' }).getByText(name).click();
    await expect(cell(page, 'Name')).toHaveValue(name);
    await enter(page, 'Primary code', code);
    await enter(page, 'Time zone', zone);
  }

  await button(page, 'Runs').click();
  await expectAnswersAtTwo(page);
  await expectNoProblems(page);
  // The file's first version leaves out whether the train stands at its ends; a typed one says that it does.
  const original = `${readFileSync(FILE, 'utf8')}\n:first t:startsAtOrigin true ; t:stopsAtDestination true .`;
  expect(meaning((await exported(page, 'Turtle')).text)).toEqual(meaning(original));
});

test('the worked run answers the three questions when it is opened', async ({ page }) => {
  await openFiles(page, FILE);
  await expectAnswersAtTwo(page);
  await expectNoProblems(page);
});
