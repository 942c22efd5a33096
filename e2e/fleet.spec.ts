import { expect, expectAccessible, expectNoProblems, goTo, problems, startBlank, test } from './app';
import { button, cell, dialog, enter, expectPlainWords, newRun, openTab, submit } from './journeys';

test('adds a vehicle, suspends its type’s authorisation, and finds its run not authorised', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await startBlank(page, 'Fleet');
  await button(page, 'Add a vehicle').click();
  await cell(page, 'Number or name').fill('91 80 6');
  await expect(dialog(page)).toContainText(/Electric locomotive.*Germany/);
  await submit(page, { 'Number or name': '91 80 6193 001-5', Type: 'Volt' });
  await button(page, 'New registration').click();
  await submit(page, { From: '2020-01-01', Country: 'Germany' });
  await button(page, 'New authorisation').click();
  await expectAccessible(page);
  await submit(page, { From: '2020-01-01', 'Area of use': 'Germany', Holder: 'Nord' });

  await goTo(page, 'Journeys');
  await newRun(page, '700', '2026-05-04', 'Avik\t1000\nBerge\t1100\n');
  await openTab(page, 'Train');
  await enter(page, 'Add vehicles', '918061930015');
  await expectNoProblems(page);

  await goTo(page, 'Fleet');
  await button(page, 'Suspend').click();
  await submit(page, { From: '2026-05-01' });
  await expect(page.getByRole('list', { name: 'Authorisations' }).getByRole('listitem')).toHaveText([
    /1 May 2026Suspended/,
    /1 January 2020Valid.*Germany · Nord.*Replaced/,
  ]);
  await expect(problems(page)).toContainText('not-authorised');
  await expectAccessible(page);
  await expectPlainWords(page);
  await problems(page)
    .getByText(/Run 700 of 4 May: .* is suspended from 1 May 2026/)
    .click();
  await expect(page.getByRole('heading', { name: 'Volt', exact: true })).toBeVisible();

  await button(page, 'Add an operating mode').click();
  await button(page, 'Paste codes').click();
  await submit(page, { Codes: '1.3.120, 2.2.4, 4.1' });
  await expect(cell(page, 'Authorised speed (km/h)')).toHaveValue('120');
  await expect(page.getByRole('table', { name: 'Coded restrictions' }).locator('tbody tr')).toHaveText([
    /1.3.120No faster than 120 km\/h/,
    /2.2.4Track gauge: 1435 mm/,
    /4.1Use is limited in timeStated/,
  ]);
  await expectAccessible(page);
  await expectPlainWords(page);
});

test('takes pasted rows, and sorts and filters them', async ({ page }) => {
  await startBlank(page, 'Fleet');
  await button(page, 'Paste rows').click();
  await submit(page, { 'Rows from a spreadsheet': '218124712173\tZacns\tNord\n378078980620\tHabbins\tSüd' });
  const rows = page.getByRole('table').locator('tbody tr');
  await expect(rows).toHaveText([/^21 81.*Austria/, /^37 80.*Germany/]);
  await button(page, 'Type').click();
  await expect(rows).toHaveText([/Habbins/, /Zacns/]);
  await expectAccessible(page);
  await cell(page, 'Filter').fill('sud');
  await expect(rows).toHaveText([/Habbins/]);

  await button(page, 'Types').click();
  await expect(rows).toHaveText([/^Habbins/, /^Zacns/]);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Zacns\t100\t1435');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(rows).toHaveText([/^Habbins/, /^Zacns100 km\/h1435 mm/]);
  await expectPlainWords(page);
});
