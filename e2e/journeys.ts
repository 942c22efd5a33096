import { expect } from './app';

export const cell = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const dialog = (page) => page.getByRole('dialog');

/** Types text in which a tab or a line break is that key. */
export async function typeKeys(page, text) {
  for (const part of text.split(/([\t\n])/)) {
    await (part === '\t' || part === '\n'
      ? page.keyboard.press(part === '\t' ? 'Tab' : 'Enter')
      : page.keyboard.type(part));
  }
}

export async function enter(page, label, text) {
  await cell(page, label).fill(text);
  await page.keyboard.press('Enter');
}

export async function choose(page, menu, ...items) {
  await button(page, menu).click();
  for (const name of items) await page.getByRole('menu').getByText(name, { exact: true }).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
}

export async function newRun(page, number, date, keys = '') {
  await button(page, 'New run').click();
  await cell(page, 'Train number').fill(number);
  await cell(page, 'Departure date').fill(date);
  await button(page, 'Create').click();
  await expect(cell(page, 'Add a place')).toBeFocused();
  await typeKeys(page, keys);
}

/** Fills the open dialog's fields by their labels, and submits it. */
export async function submit(page, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog(page).getByLabel(label, { exact: true });
    const [tag, role] = await field.evaluate((element) => [element.tagName, element.role]);
    await (tag === 'SELECT' ? field.selectOption({ label: value }) : field.fill(value));
    if (role === 'combobox') await page.keyboard.press('Enter');
  }
  await dialog(page).locator('[type=submit]').click();
  await expect(dialog(page)).toHaveCount(0);
}

export async function addState(page, fields) {
  await button(page, 'Add a state').click();
  await submit(page, fields);
}

/** Each row as its place, its planned times with their day marks, and its stop. */
export const timetable = (page) =>
  page.locator('.timetable tbody tr:not(.new-row)').evaluateAll((rows) =>
    rows.map((row) =>
      [
        ...row.querySelectorAll(
          '[data-column=place], [data-column=arrival], [data-column=departure], [data-column=stop]',
        ),
      ]
        .flatMap((input) => [input.value, input.parentElement.querySelector('.day-mark')?.textContent])
        .filter(Boolean)
        .join(' '),
    ),
  );

export const expectTimetable = (page, rows) => expect.poll(() => timetable(page)).toEqual(rows);

/** No IRI, prefixed name or camelCase name in the text, the fields or the labels. */
export async function expectPlainWords(page) {
  const text = await page.locator('.workspace').evaluate((root) =>
    [
      // biome-ignore lint/performance/useDomNodeTextContent: only rendered text keeps neighbouring words apart
      root.innerText,
      ...[...root.querySelectorAll('*')].flatMap((each) => [
        each.ariaLabel,
        each.getAttribute('title'),
        each.tagName === 'INPUT' ? each.value : '',
      ]),
    ].join('\n'),
  );
  expect(text.replaceAll(' kV', '')).not.toMatch(
    /https?:|\b[a-z]+:[A-Za-z]|\b[a-z]+[A-Z]|\b[A-Z][a-z]+[A-Z]|undefined|NaN/,
  );
}
