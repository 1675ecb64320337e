import { expect, test } from './fixture.ts';
import {
  areaOf,
  clickAt,
  doubleClickAt,
  dragAt,
  holdAndMove,
  holding,
  inWindow,
  mapOf,
  openMap,
  rectangle,
  roughly,
  savedRegions,
  topologyOf,
  viewOf,
} from './map.ts';

const NEIGHBOURS = {
  West: [[[100, 100, 400.3, 100.7, 450.1, 400.9, 100, 400]]],
  East: [[[400.3, 100.7, 800, 100, 800, 400, 450.1, 400.9]]],
};
const OVERLAPPING = {
  A: rectangle(100, 100, 400, 400),
  B: rectangle(300, 200, 600, 500),
  C: rectangle(350, 150, 900, 250),
};

const selection = (page) => page.getByRole('listbox', { name: 'Regions' }).getByRole('option', { selected: true });

test('a drag moves a selected region and pans elsewhere; Escape and locks leave regions alone', async ({ app }) => {
  const locked = { geometry: rectangle(600, 100, 700, 200), locked: true };
  const page = await openMap(app, { A: rectangle(100, 100, 200, 200), B: rectangle(100, 400, 200, 500), L: locked });
  await clickAt(page, [150, 150]);
  await dragAt(page, [150, 150], [250, 200], [350, 250]);
  await holdAndMove(page, [350, 250], [500, 500]);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await dragAt(page, [150, 450], [190, 450]);
  await clickAt(page, [650, 150]);
  await dragAt(page, [650, 150], [690, 150]);
  expect((await viewOf(page)).center.x).toBeCloseTo(420, 0);
  expect((await savedRegions(app)).map(roughly)).toEqual([
    rectangle(300, 200, 400, 300),
    rectangle(100, 400, 200, 500),
    locked.geometry,
  ]);

  await page.keyboard.press('ControlOrMeta+Z');
  expect((await savedRegions(app))[0].geometry).toEqual(rectangle(100, 100, 200, 200));
});

test('a moved region snaps to a slanted edge and meets it', async ({ app }) => {
  const page = await openMap(app, { West: NEIGHBOURS.West, Tip: [[[600.1, 250.3, 800, 200, 800, 300]]] });
  await clickAt(page, [700, 250]);
  await dragAt(page, [700, 250], [528, 250]);
  const [west, tip] = await savedRegions(app);
  expect(topologyOf(tip, west)).toBe('meet');
});

test('shared vertices are moved, added and deleted in both regions', async ({ app }) => {
  const page = await openMap(app, NEIGHBOURS);
  await clickAt(page, [200, 250]);
  await dragAt(page, [400, 101], [350, 50]);
  await dragAt(page, [400, 225], [520, 220]);
  await doubleClickAt(page, [100, 250]);
  let [west, east] = await savedRegions(app);
  expect(roughly(west)).toEqual([[[100, 100, 350, 50, 520, 220, 450, 401, 100, 400, 100, 250]]]);
  expect(roughly(east)).toEqual([[[350, 50, 800, 100, 800, 400, 450, 401, 520, 220]]]);
  expect(topologyOf(west, east)).toBe('meet');

  await clickAt(page, [520, 220]);
  await page.keyboard.press('Delete');
  [west, east] = await savedRegions(app);
  expect([west, east].map(({ geometry }) => geometry[0][0].length / 2)).toEqual([5, 4]);
  expect(topologyOf(west, east)).toBe('meet');

  await page.getByRole('button', { name: 'Edit shared vertices together' }).click();
  await dragAt(page, [350, 50], [300, 100]);
  expect((await savedRegions(app))[1]).toEqual(east);
});

test('the pair follows a drag before the button is released', async ({ app }) => {
  const page = await openMap(app, { A: rectangle(100, 250, 200, 350), B: rectangle(400, 200, 600, 400) });
  const pair = page.getByRole('region', { name: 'Pair' });
  await expect(pair).toContainText('west');
  await holdAndMove(page, [150, 300], [800, 300]);
  await expect(pair).toContainText('east');
  await expect(pair).not.toContainText('west');
});

test('the pair says during a drag what it says after it, also when the outline crosses itself', async ({ app }) => {
  const circle = Array.from({ length: 400 }, (_, i) => (i * Math.PI) / 200).flatMap((angle) => [
    300 - 150 * Math.cos(angle),
    300 + 150 * Math.sin(angle),
  ]);
  const page = await openMap(app, { A: [[circle]], B: rectangle(500, 200, 700, 400) });
  const facts = page.locator('.pair-facts');
  await clickAt(page, [300, 300]);
  await holdAndMove(page, [150, 300], [400, 250], [600, 300]);
  await expect(facts).toContainText('overlap');
  const during = await facts.innerText();
  await page.mouse.up();
  await expect(page.getByRole('tab', { name: 'Problems' })).toContainText('2');
  expect(await facts.innerText()).toBe(during);
});

test('selects by click, Shift and box, and the context menu acts on what is under the pointer', async ({ app }) => {
  const page = await openMap(app, OVERLAPPING);
  await clickAt(page, [370, 220]);
  await expect(selection(page)).toHaveText([/C/]);
  await holding(page, 'Alt', () => clickAt(page, [370, 220], [370, 220], [370, 220]));
  await expect(selection(page)).toHaveText([/C/]);
  await holding(page, 'Shift', () => clickAt(page, [150, 150], [800, 200]));
  await expect(selection(page)).toHaveText([/A/]);
  await clickAt(page, [900, 500]);
  await holding(page, 'Shift', () => dragAt(page, [50, 50], [700, 550]));
  await expect(selection(page)).toHaveText([/A/, /B/]);

  await page.mouse.click(...(await inWindow(page, [800, 200]))[0], { button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  expect((await savedRegions(app)).map(({ id }) => id)).toEqual(['A', 'B']);
});

test('a region that lies wholly under others is reached by Alt, moved and renamed', async ({ app }) => {
  const page = await openMap(app, {
    Under: rectangle(100, 100, 500, 300),
    Left: rectangle(100, 100, 300, 300),
    Right: rectangle(300, 100, 500, 300),
  });
  await clickAt(page, [200, 200]);
  await holding(page, 'Alt', () => clickAt(page, [200, 200]));
  await dragAt(page, [200, 200], [500, 450]);
  await doubleClickAt(page, [500, 450]);
  await page.keyboard.type('Free\n');
  const [under, left] = await savedRegions(app);
  expect([under.name, roughly(under)]).toEqual(['Free', rectangle(400, 350, 800, 550)]);
  expect(left.geometry).toEqual(rectangle(100, 100, 300, 300));
});

test('a selection too large to follow the pointer still moves, as one undo step', async ({ app }) => {
  const cell = (i) =>
    rectangle(20 * (i % 40), 15 * Math.floor(i / 40), 20 * (i % 40) + 20, 15 * Math.floor(i / 40) + 15);
  const cells = Array.from({ length: 1040 }, (_, i) => cell(i));
  const page = await openMap(app, Object.fromEntries(cells.map((geometry, i) => [`c${i}`, geometry])));
  await clickAt(page, [410, 203]);
  await page.keyboard.press('ControlOrMeta+A');
  await dragAt(page, [410, 203], [510, 303]);
  const moved = cells.map(([[ring]]) => [[ring.map((value) => value + 100)]]);
  expect((await savedRegions(app)).map(roughly)).toEqual(moved);
  await page.keyboard.press('ControlOrMeta+Z');
  expect((await savedRegions(app)).map(({ geometry }) => geometry)).toEqual(cells);
});

test('the context menu splits off the part under the pointer, and deletes a vertex', async ({ app }) => {
  const [west, east] = [rectangle(100, 100, 300, 300), rectangle(500, 100, 700, 300)];
  const page = await openMap(app, { A: [...west, ...east] });
  const choose = async (position, name) => {
    await page.mouse.click(...(await inWindow(page, position))[0], { button: 'right' });
    await page.getByRole('menuitem', { name }).click();
    await expect(page.getByRole('menu')).toBeHidden();
  };
  await choose([200, 200], 'Split off this part');
  await choose([300, 300], 'Delete vertex');
  expect((await savedRegions(app)).map(({ geometry }) => geometry)).toEqual([east, [[[100, 100, 300, 100, 100, 300]]]]);
});

test('duplicate, cut, paste and nudge', async ({ app }) => {
  const page = await openMap(app, { A: { geometry: rectangle(100, 100, 200, 200), color: 'Red' } });
  const { scale } = await viewOf(page);
  await clickAt(page, [150, 150]);
  for (const key of ['X', 'V', 'D']) await page.keyboard.press(`ControlOrMeta+${key}`);
  for (const key of ['Shift+ArrowRight', 'ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  const [original, copy] = await savedRegions(app);
  expect(original).toMatchObject({ id: 'A', name: 'A', geometry: rectangle(100, 100, 200, 200) });
  expect(copy).toMatchObject({ name: 'A copy', color: 'Red' });
  const [x, y] = copy.geometry[0][0];
  expect([x, y].map((value) => Math.round((value - 100) * scale))).toEqual([14 + 11, 14 - 1]);
});

test('set operations on the selection, merging, and parts split off', async ({ app }) => {
  const page = await openMap(app, { A: OVERLAPPING.A, B: OVERLAPPING.B });
  const list = page.getByRole('listbox', { name: 'Regions' });
  const selectBoth = async () => {
    await list.getByRole('option').nth(0).click();
    await list
      .getByRole('option')
      .nth(1)
      .click({ modifiers: ['Shift'] });
  };
  for (const operation of [
    'Union',
    'Intersection',
    'Difference (first less the others)',
    'Symmetric difference (xor)',
  ]) {
    await selectBoth();
    await app.menu('Region', 'New region from', operation);
  }
  await app.menu('Region', 'Split off all parts');
  await selectBoth();
  await app.menu('Region', 'Merge');
  expect((await savedRegions(app)).map(areaOf)).toEqual([160_000, 160_000, 20_000, 70_000, 70_000, 70_000]);
});

test('what k regions cover becomes a region', async ({ app }) => {
  const page = await openMap(app, OVERLAPPING);
  await app.menu('Region', 'Covered by at least…');
  await page.getByRole('button', { name: 'More regions' }).click();
  await page.getByRole('button', { name: 'Make region', exact: true }).click();
  expect((await savedRegions(app)).map(areaOf)).toEqual([90_000, 90_000, 55_000, 2500]);
});

test('simplifying keeps a shared border shared', async ({ app }) => {
  const border = Array.from({ length: 101 }, (_, i) => [
    450 + 40 * Math.sin(i / 16) + (i % 2) * 0.3,
    100 + 4 * i,
  ]).flat();
  const page = await openMap(app, {
    West: [[[...border, 100, 500, 100, 100]]],
    East: [[[...border, 800, 500, 800, 100]]],
  });
  await clickAt(page, [200, 300]);
  await page.setViewportSize({ width: 1024, height: 700 });
  await app.menu('Region', 'Simplify…');
  const bar = page.getByRole('group', { name: 'Simplify' });
  await expect.poll(async () => (await bar.boundingBox())!.height).toBeLessThan(45);
  await page.getByRole('slider', { name: 'Tolerance' }).press('Escape');
  await expect(bar).toBeHidden();
  await expect(mapOf(page)).toBeFocused();
  await app.menu('Region', 'Simplify…');
  await page.getByRole('button', { name: 'Simplify', exact: true }).click();
  const [west, east] = await savedRegions(app);
  expect(west.geometry[0][0].length / 2).toBeLessThan(25);
  expect(east.geometry[0][0]).toHaveLength(west.geometry[0][0].length);
  expect(topologyOf(west, east)).toBe('meet');
});
