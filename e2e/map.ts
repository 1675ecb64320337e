/** Works the map with real mouse and keyboard events. Positions are in document coordinates. */
import { readFileSync, statSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { decode } from 'fast-png';
import { type Configuration, createConfiguration, createRegion, type Region } from '../core/document/configuration.ts';
import { readDocument } from '../core/formats/read.ts';
import { writeDocument } from '../core/formats/write.ts';
import { prepare } from '../core/geometry/prepared.ts';
import type { Geometry } from '../core/geometry/types.ts';
import { topology } from '../core/relations/topology.ts';
import { toScreen, type View } from '../renderer/canvas/view.ts';
import { type App, expect } from './fixture.ts';

export type Position = readonly [x: number, y: number];

export const mapOf = (page: Page) => page.getByRole('application', { name: 'Map' });

export async function viewOf(page: Page): Promise<View> {
  return JSON.parse((await mapOf(page).getAttribute('data-view'))!);
}

/** Where document positions are in the window. */
export async function inWindow(page: Page, ...positions: readonly Position[]): Promise<[number, number][]> {
  const [view, box] = await Promise.all([viewOf(page), mapOf(page).boundingBox()]);
  return positions.map(([x, y]) => toScreen(view, { x, y })).map(({ x, y }) => [box!.x + x, box!.y + y]);
}

export async function moveTo(page: Page, position: Position): Promise<void> {
  await page.mouse.move(...(await inWindow(page, position))[0]);
}

export async function clickAt(page: Page, ...positions: readonly Position[]): Promise<void> {
  for (const [x, y] of await inWindow(page, ...positions)) await page.mouse.click(x, y);
}

export async function doubleClickAt(page: Page, position: Position): Promise<void> {
  await page.mouse.dblclick(...(await inWindow(page, position))[0]);
}

/** Presses at the first position and moves through the others, leaving the button down. */
export async function holdAndMove(page: Page, ...positions: readonly Position[]): Promise<void> {
  const [first, ...others] = await inWindow(page, ...positions);
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const [x, y] of others) await page.mouse.move(x, y, { steps: 2 });
}

export async function dragAt(page: Page, ...positions: readonly Position[]): Promise<void> {
  await holdAndMove(page, ...positions);
  await page.mouse.up();
}

export async function holding(page: Page, key: string, action: () => Promise<unknown>): Promise<void> {
  await page.keyboard.down(key);
  await action();
  await page.keyboard.up(key);
}

export async function drawPolygon(page: Page, ...positions: readonly Position[]): Promise<void> {
  await page.getByRole('button', { name: 'Polygon', exact: true }).click();
  await clickAt(page, ...positions);
  await page.keyboard.press('Enter');
}

export const rectangle = (left: number, top: number, right: number, bottom: number): Geometry => [
  [[left, top, right, top, right, bottom, left, bottom]],
];

const FILE = 'map.xml';

/** Opens a page of 1000 by 600 with these regions, each named as its id. */
export async function openMap(
  app: App,
  shapes: Record<string, Geometry | Partial<Region>> = {},
  fields: Partial<Configuration> = {},
): Promise<Page> {
  const regions = Object.entries(shapes).map(([id, shape]) =>
    createRegion({ id, name: id, geometry: [], ...(Array.isArray(shape) ? { geometry: shape } : shape) }),
  );
  const configuration = createConfiguration({ image: { width: 1000, height: 600 }, regions, ...fields });
  app.write(FILE, [...writeDocument(configuration, 'xml', {}).chunks].join(''));
  const page = await app.start(FILE);
  await expect(mapOf(page).locator('canvas').first()).toBeAttached();
  return page;
}

/** Saves what `openMap` opened, and reads the regions back from the disk. */
export async function savedRegions(app: App): Promise<readonly Region[]> {
  const before = statSync(app.path(FILE)).mtimeMs;
  await app.page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => statSync(app.path(FILE)).mtimeMs, { intervals: [30] }).not.toBe(before);
  return (await readDocument(readFileSync(app.path(FILE)), { file: FILE })).configuration.regions;
}

const prepared = ({ geometry }: Region) => prepare(geometry, { yAxis: 'down' })!;
export const areaOf = (region: Region) => prepared(region).area;
export const topologyOf = (a: Region, b: Region) => topology(prepared(a), prepared(b));

/** To the nearest unit, since a pointer is no finer. */
export const roughly = ({ geometry }: Region) => geometry.map((rings) => rings.map((ring) => ring.map(Math.round)));

/** The colour that the user sees at a position, as red, green and blue. */
export async function colorAt(page: Page, position: Position): Promise<number[]> {
  const [[x, y]] = await inWindow(page, position);
  const shot = await page.screenshot({ clip: { x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 } });
  return Array.from(decode(shot).data.subarray(0, 3));
}
