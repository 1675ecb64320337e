/** Small documents, and the parts of the window around the map. */
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { encode } from 'fast-png';

export function regionXml(name: string, coordinates: number[], color = 'blue'): string {
  const edges = coordinates.flatMap((x, i) => (i % 2 ? [] : `<Edge x="${x}" y="${coordinates[i + 1]}"/>`));
  return `<Region id="${name.toLowerCase()}" name="${name}" color="${color}"><Polygon>${edges.join('')}</Polygon></Region>`;
}

export const corners = (left: number, top: number, right: number, bottom: number) => [
  left,
  top,
  right,
  top,
  right,
  bottom,
  left,
  bottom,
];

export const documentXml = (...regions: string[]) => `<Image version="1" id="farm">\n${regions.join('\n')}\n</Image>\n`;

/** Wood touches Field's east side and reaches as far again to the north. Pond is inside Field, and Hill 50 to its south. */
export const FARM = documentXml(
  regionXml('Field', corners(100, 100, 200, 200), 'green'),
  regionXml('Wood', corners(200, 0, 300, 200), 'brown'),
  regionXml('Pond', corners(120, 120, 150, 150)),
  regionXml('Hill', corners(120, 250, 180, 300), 'red'),
);

export const BOW_TIE = regionXml('Tie', [0, 0, 100, 100, 100, 0, 0, 100]);

export function blankPng(width: number, height: number): Uint8Array {
  return encode({ width, height, channels: 3, data: new Uint8Array(width * height * 3).fill(200) });
}

export const regionList = (page: Page) => page.getByRole('listbox', { name: 'Regions' });
export const regionRows = (page: Page) => regionList(page).getByRole('option');
export const regionRow = (page: Page, name: string) => regionList(page).getByRole('option', { name, exact: true });
export const pairPanel = (page: Page) => page.getByRole('region', { name: 'Pair' });
export const notices = (page: Page) => page.getByRole('region', { name: 'Notifications' });
export const title = (page: Page) => page.getByRole('heading', { level: 1 });
export const unsavedMark = (page: Page) => page.getByRole('banner').getByText('Unsaved');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const nameField = (page: Page) => page.getByRole('textbox', { name: 'Name', exact: true });

export const answer = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click();

export const read = (path: string) => readFileSync(path, 'utf8');

export async function renameRegion(page: Page, from: string, to: string): Promise<void> {
  await regionRow(page, from).click();
  await nameField(page).fill(to);
  await page.keyboard.press('Enter');
}

export async function choosePair(page: Page, primary: string, reference: string): Promise<void> {
  await regionRow(page, primary).click();
  await regionRow(page, reference).click({ modifiers: ['ControlOrMeta'] });
}
