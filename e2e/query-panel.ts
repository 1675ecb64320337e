/** Works the query panel with real mouse and keyboard events. */
import type { Page } from '@playwright/test';
import type { Configuration } from '../core/document/configuration.ts';
import { type App, expect } from './fixture.ts';
import { openMap, rectangle } from './map.ts';

export const editorOf = (page: Page) => page.getByRole('textbox', { name: 'Query text' });
export const countOf = (page: Page) => page.getByRole('status', { name: 'Result count' });
export const rowsOf = (page: Page) => page.getByRole('listbox', { name: 'Query results' }).getByRole('option');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

const owner = (value: string) => [{ name: 'owner', value }];

/** The farm meets the park's east side, the mill stands on the farm's north side, and the pond lies apart. */
const VILLAGE = {
  Park: { geometry: rectangle(100, 300, 300, 500), color: 'green', attributes: owner('Town') },
  Farm: { geometry: rectangle(300, 300, 500, 500), color: 'red', attributes: owner('Abbey') },
  mill: { geometry: rectangle(350, 200, 450, 300), color: 'blue', attributes: owner('Abbey'), name: 'Old Mill' },
  Pond: { geometry: rectangle(700, 50, 900, 250), color: 'blue' },
};

export async function openVillage(app: App, more = {}, fields: Partial<Configuration> = {}): Promise<Page> {
  const page = await openMap(app, { ...VILLAGE, ...more }, fields);
  await page.getByRole('tab', { name: 'Query' }).click();
  return page;
}

/** Replaces the query, as pasting would. */
export async function ask(page: Page, text: string): Promise<void> {
  await editorOf(page).focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

/** Each row is its regions' names, joined by spaces. */
export async function expectRows(page: Page, ...rows: string[]): Promise<void> {
  const shown = async () => (await rowsOf(page).allInnerTexts()).map((text) => text.split(/\s+/).slice(1).join(' '));
  await expect.poll(shown, { intervals: [50] }).toEqual(rows);
}
