import { expect } from './app';

export const moduleList = (page) => page.getByRole('list', { name: 'Modules' });

export const openModule = (page, title) =>
  moduleList(page)
    .locator('.module-row .list-item')
    .filter({ has: page.getByText(title, { exact: true }) })
    .click();

export async function fromModuleMenu(page, title, ...items) {
  await page.getByRole('button', { name: `Actions for ${title}`, exact: true }).click();
  for (const name of items) await page.getByRole('menuitem', { name: new RegExp(`^${name}`) }).click();
}

/**
 * Puts the files into a folder of the browser's private file system, and has the pickers answer from there.
 * So the app gets real handles, which can be written to and stored.
 */
export async function onDisk(page, files) {
  await page.addInitScript(() => {
    const folder = async () => (await navigator.storage.getDirectory()).getDirectoryHandle('work', { create: true });
    window.showDirectoryPicker = folder;
    window.showOpenFilePicker = async () => Array.fromAsync((await folder()).values());
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await folder()).getFileHandle(suggestedName, { create: true });
  });
  await page.goto('./');
  await writeToDisk(page, files);
}

export const writeToDisk = (page, files) =>
  page.evaluate(async (all) => {
    const folder = await window.showDirectoryPicker();
    for (const { name, text } of all) {
      const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await stream.write(text);
      await stream.close();
    }
  }, files);

/** The text of each file in that folder, by its name. */
export const readDisk = (page) =>
  page.evaluate(async () => {
    // A file that the app is replacing just then cannot be read, and is tried again.
    const textOf = (handle, tries = 20) =>
      handle
        .getFile()
        .then((file) => file.text())
        .catch(async (failure) => {
          if (tries === 0) throw failure;
          await new Promise((resolve) => setTimeout(resolve, 50));
          return textOf(handle, tries - 1);
        });
    const handles = await window.showOpenFilePicker();
    return Object.fromEntries(await Promise.all(handles.map(async (each) => [each.name, await textOf(each)])));
  });

export async function save(page, expected) {
  await page.keyboard.press('Control+s');
  await expect(page.getByText(expected)).toBeVisible();
}
