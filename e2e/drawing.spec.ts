import { expect, test } from './fixture.ts';
import {
  areaOf,
  clickAt,
  doubleClickAt,
  dragAt,
  drawPolygon,
  holding,
  openMap,
  rectangle,
  roughly,
  savedRegions,
  topologyOf,
  viewOf,
} from './map.ts';

/** No point inside its edges has coordinates that a double can hold. */
const SLANTED = [[[100.1, 110.3, 403.7, 90.9, 451.3, 290.7, 380.9, 500.1, 120.7, 470.3]]];

test('a polygon closes by Enter, a double click or its first vertex, and each is one undo step', async ({ app }) => {
  const page = await openMap(app);
  await page.keyboard.press('p');
  await clickAt(page, [100, 100], [200, 100], [290, 290]);
  await page.keyboard.press('Backspace');
  await clickAt(page, [200, 200]);
  await page.keyboard.press('Enter');
  await clickAt(page, [400, 100], [500, 100]);
  await doubleClickAt(page, [500, 200]);
  await clickAt(page, [100, 400], [200, 400], [200, 500]);
  await page.keyboard.press('Escape');
  await clickAt(page, [700, 100], [800, 100], [800, 200], [703, 102]);
  expect((await savedRegions(app)).map(roughly)).toEqual([
    [[[100, 100, 200, 100, 200, 200]]],
    [[[400, 100, 500, 100, 500, 200]]],
    [[[700, 100, 800, 100, 800, 200]]],
  ]);

  await page.keyboard.press('ControlOrMeta+Z');
  expect(await savedRegions(app)).toHaveLength(2);
});

test('panning, zooming, undo and another tool in the middle of a polygon lose nothing', async ({ app }) => {
  const page = await openMap(app);
  await page.keyboard.press('p');
  await clickAt(page, [400, 200], [600, 200]);
  const before = await viewOf(page);
  await holding(page, 'Space', () => dragAt(page, [500, 300], [560, 280]));
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await viewOf(page)).scale).toBeGreaterThan(before.scale);
  expect((await viewOf(page)).center.x).toBeLessThan(before.center.x - 20);
  await clickAt(page, [600, 300]);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await page.keyboard.press('r');
  await page.getByRole('button', { name: 'Go on drawing' }).click();
  await clickAt(page, [500, 350]);
  await page.keyboard.press('Enter');
  expect((await savedRegions(app)).map(roughly)).toEqual([[[[400, 200, 600, 200, 500, 350]]]]);
});

test('keys pressed in the middle of a polygon leave the selected region alone', async ({ app }) => {
  const page = await openMap(app, { A: rectangle(100, 100, 200, 200) });
  await clickAt(page, [150, 150]);
  await page.keyboard.press('p');
  await clickAt(page, [400, 200], [600, 200]);
  await page.keyboard.press('ArrowRight');
  // Held down, the key repeats beyond the first point.
  for (let i = 0; i < 5; i++) await page.keyboard.down('Backspace');
  await page.keyboard.up('Backspace');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Select and move' })).toHaveAttribute('aria-pressed', 'true');
  await drawPolygon(page, [400, 200], [600, 200], [600, 400]);
  expect((await savedRegions(app)).map(roughly)).toEqual([
    rectangle(100, 100, 200, 200),
    [[[400, 200, 600, 200, 600, 400]]],
  ]);
});

test('rectangle, ellipse and freehand tools', async ({ app }) => {
  const page = await openMap(app);
  await page.keyboard.press('r');
  await dragAt(page, [100, 100], [300, 200]);
  await clickAt(page, [400, 100], [450, 250]);
  await holding(page, 'Shift', () => dragAt(page, [600, 100], [700, 140]));
  await page.keyboard.press('o');
  await dragAt(page, [100, 300], [300, 400]);
  await page.keyboard.press('f');
  await dragAt(page, [500, 350], [600, 350], [700, 350], [700, 550], [500, 550]);

  const [dragged, clicked, square, ellipse, freehand] = await savedRegions(app);
  expect(roughly(dragged)).toEqual(rectangle(100, 100, 300, 200));
  expect(roughly(clicked)).toEqual(rectangle(400, 100, 450, 250));
  expect(roughly(square)).toEqual(rectangle(600, 100, 700, 200));
  expect(areaOf(ellipse) / (Math.PI * 100 * 50)).toBeCloseTo(1, 2);
  expect(roughly(freehand)).toEqual(rectangle(500, 350, 700, 550));
});

test('a shape becomes a part of the selected region, or a hole in it', async ({ app }) => {
  const page = await openMap(app, { A: rectangle(100, 100, 400, 400) });
  await clickAt(page, [150, 150]);
  await app.menu('Region', 'Add a part');
  await drawPolygon(page, [600, 100], [800, 100], [800, 300]);
  await page.keyboard.press('r');
  await page.getByRole('radio', { name: 'Cut hole' }).click();
  await dragAt(page, [200, 200], [300, 300]);

  const [region, ...others] = await savedRegions(app);
  expect(others).toEqual([]);
  expect(region.geometry.map((rings) => rings.length).sort()).toEqual([1, 2]);
  expect(areaOf(region) / (90_000 + 20_000 - 10_000)).toBeCloseTo(1, 2);
});

test('a neighbour snapped onto a slanted edge meets it, and Alt suspends snapping', async ({ app }) => {
  const page = await openMap(app, { A: SLANTED });
  await drawPolygon(page, [419, 140], [700, 140], [700, 240], [443, 240]);
  await holding(page, 'Alt', () => clickAt(page, [436, 350], [700, 350], [700, 450], [402, 450]));
  await page.keyboard.press('Enter');
  const [a, snapped, free] = await savedRegions(app);
  expect(topologyOf(snapped, a)).toBe('meet');
  expect(a.geometry[0][0]).toEqual(expect.arrayContaining(snapped.geometry[0][0].slice(0, 2)));
  expect(roughly(free)).toEqual([[[436, 350, 700, 350, 700, 450, 402, 450]]]);
  expect(topologyOf(free, a)).toBe('disjoint');
});

test('a border that is followed is shared', async ({ app }) => {
  const page = await openMap(app, { A: SLANTED });
  await page.keyboard.press('p');
  await clickAt(page, [700, 140], [417, 140]);
  await holding(page, 'Shift', () => clickAt(page, [399, 450]));
  await clickAt(page, [700, 450]);
  await page.keyboard.press('Enter');
  const [a, traced] = await savedRegions(app);
  expect(traced.geometry[0][0]).toHaveLength(10);
  expect(traced.geometry[0][0].slice(4, 6)).toEqual([451.3, 290.7]);
  expect(topologyOf(traced, a)).toBe('meet');
});

test('with "Avoid overlap" a new region is trimmed until it meets its neighbours', async ({ app }) => {
  const page = await openMap(app, { A: SLANTED, B: [[[650.3, 150.1, 900.7, 210.9, 700.1, 480.7]]] });
  await page.keyboard.press('o');
  await page.getByRole('checkbox', { name: 'Avoid overlap' }).check();
  await dragAt(page, [300, 170], [780, 420]);
  await dragAt(page, [150, 200], [250, 300]);
  await expect(page.getByText('lies wholly within other regions')).toBeVisible();
  const [a, b, trimmed, ...others] = await savedRegions(app);
  expect([topologyOf(trimmed, a), topologyOf(trimmed, b), others]).toEqual(['meet', 'meet', []]);
});

test('the halves of a split meet each other, and their neighbour still', async ({ app }) => {
  const east = [[[403.7, 90.9, 800, 300, 451.3, 290.7]]];
  const page = await openMap(app, { A: SLANTED, East: east });
  await clickAt(page, [200, 300]);
  await page.keyboard.press('k');
  await clickAt(page, [40, 330]);
  await doubleClickAt(page, [500, 200]);
  const regions = await savedRegions(app);
  const neighbour = regions.find(({ id }) => id === 'East');
  const [one, other, ...rest] = regions.filter((region) => region !== neighbour);
  expect(rest).toEqual([]);
  expect([topologyOf(one, other), topologyOf(one, neighbour), topologyOf(other, neighbour)]).toEqual([
    'meet',
    'meet',
    'meet',
  ]);
  expect(areaOf(one) + areaOf(other)).toBeCloseTo(areaOf({ geometry: SLANTED }), 6);
});

test('parcels of a few metres in UTM meet after snapping, trimming and splitting', async ({ app }) => {
  const at = (x, y) => [500_000.1 + x / 100, 9_000_000.2 + y / 100];
  const path = (...values) => values.flatMap((x, i) => (i % 2 ? [] : [at(x, values[i + 1])]));
  const geometry = [[path(...SLANTED[0][0]).flat()]];
  const page = await openMap(app, { A: geometry }, { yAxis: 'up', image: {} });
  await drawPolygon(page, ...path(419, 160, 560, 160, 560, 240, 441, 240));
  await page.keyboard.press('a');
  await drawPolygon(page, ...path(300, 350, 560, 330, 560, 440, 310, 430));
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await page.keyboard.press('k');
  await clickAt(page, ...path(20, 260, 520, 400, 590, 410));
  await page.keyboard.press('Enter');

  const regions = await savedRegions(app);
  const relations = regions.flatMap((a, i) => regions.slice(0, i).map((b) => topologyOf(a, b)));
  expect(regions).toHaveLength(5);
  // The halves of A and of the trimmed region all touch where the cut crosses their border; the snapped one touches one.
  expect(relations.sort()).toEqual([...Array(3).fill('disjoint'), ...Array(7).fill('meet')]);
});

test('drawn lines become a region, and undo gives them back', async ({ app }) => {
  const page = await openMap(app);
  const bar = page.getByRole('group', { name: 'Lines' });
  await page.keyboard.press('v');
  await clickAt(page, [100, 170], [500, 230], [500, 500]);
  await page.keyboard.press('Enter');
  await expect(bar).toContainText('nothing enclosed yet');
  // It starts on the first line's slanted edge, and crosses its other edge.
  await clickAt(page, [200, 187], [200, 400]);
  await doubleClickAt(page, [600, 400]);
  await expect(bar).toContainText('2 lines · 3 segments rejected');
  await clickAt(page, [700, 100]);
  await doubleClickAt(page, [800, 200]);
  await expect(bar).toContainText('3 lines');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(bar).toContainText('2 lines');
  await bar.getByRole('button', { name: 'Make region from lines' }).click();
  const [region] = await savedRegions(app);
  expect(areaOf(region) / (300 * (215 + 170) * 0.5)).toBeCloseTo(1, 2);

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(bar).toContainText('2 lines · 3 segments rejected');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(bar).toBeHidden();
});

test('imported lines become a region with their exact coordinates', async ({ app }) => {
  const page = await openMap(app);
  const coordinates = [
    [
      [100, 100],
      [300, 100],
      [300, 300],
    ],
    [
      [300, 300],
      [100, 100],
      [50, 20],
    ],
  ];
  app.write('lines.geojson', JSON.stringify({ type: 'MultiLineString', coordinates }));
  await app.choose('lines.geojson', () => app.menu('File', 'Import lines…'));
  await expect(page.getByRole('group', { name: 'Lines' })).toContainText('1 segment rejected');
  await app.menu('Region', 'Make region from lines');
  expect((await savedRegions(app)).map(areaOf)).toEqual([20_000]);
});
