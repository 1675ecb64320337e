import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { toScreen } from '../renderer/canvas/view.ts';
import { expect, test } from './fixture.ts';
import {
  clickAt,
  colorAt,
  dragAt,
  holdAndMove,
  inWindow,
  mapOf,
  moveTo,
  openMap,
  rectangle,
  savedRegions,
  viewOf,
} from './map.ts';

const isRed = ([red, green, blue]) => red > green + 40 && red > blue + 40;

const FRAMES = {
  'a parcel of half a metre in UTM': { x: 500_000.1, y: 9_000_000.2, size: 0.5, geographic: false },
  'a few centimetres in degrees': { x: 123.456, y: -45.678, size: 4e-7, geographic: true },
};

for (const [name, { x, y, size, geographic }] of Object.entries(FRAMES)) {
  test(`${name} is drawn and edited to the pixel, north up`, async ({ app }) => {
    const at = (east, north) => [x + east * size, y + north * size];
    const geometry = [[[...at(0, 0), ...at(1, 0), ...at(0, 1)]]];
    const page = await openMap(app, { A: { geometry, color: 'red' } }, { yAxis: 'up', geographic });
    const [south, north] = await inWindow(page, at(0, 0), at(0, 1));
    expect(south[1] - north[1]).toBeGreaterThan(400);
    await expect.poll(async () => isRed(await colorAt(page, at(0.295, 0.695)))).toBe(true);
    expect(isRed(await colorAt(page, at(0.305, 0.705)))).toBe(false);

    await clickAt(page, at(0.2, 0.2));
    await dragAt(page, at(1, 0), at(0.75, 0.25));
    const [[ring]] = (await savedRegions(app))[0].geometry;
    expect((ring[2] - x) / size).toBeCloseTo(0.75, 2);
    expect((ring[3] - y) / size).toBeCloseTo(0.25, 2);
  });
}

test('the wheel zooms at the pointer', async ({ app }) => {
  const page = await openMap(app);
  const [before] = await inWindow(page, [200, 450]);
  const { scale } = await viewOf(page);
  await moveTo(page, [200, 450]);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await viewOf(page)).scale).toBeGreaterThan(1.5 * scale);
  const [after] = await inWindow(page, [200, 450]);
  expect(Math.hypot(after[0] - before[0], after[1] - before[1])).toBeLessThan(1.5);
  await page.keyboard.press('0');
  expect((await viewOf(page)).scale).toBe(scale);
});

test('a heavy map looks the same after edits and gestures as when it was first drawn', async ({ app }) => {
  const cells = Array.from({ length: 1000 }, (_, i) => {
    const [x, y] = [25 * (i % 40), 24 * Math.floor(i / 40)];
    return [`c${i}`, { geometry: [[[x, y, x + 23, y + 2, x + 25, y + 24, x + 3, y + 20]]], color: 'red' }];
  });
  const page = await openMap(app, Object.fromEntries(cells));
  const pixels = () =>
    mapOf(page)
      .locator('.map-bitmap')
      .evaluateAll((shown) => shown.map((canvas) => canvas.style.transform + canvas.toDataURL()).join());
  await expect.poll(async () => isRed(await colorAt(page, [987, 588]))).toBe(true);
  const first = await pixels();
  expect(first).toContain('data:image/png');

  await clickAt(page, [512, 300]);
  await page.keyboard.press('Delete');
  await expect.poll(async () => isRed(await colorAt(page, [512, 300]))).toBe(false);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(async () => (await pixels()) === first).toBe(true);

  await dragAt(page, [100, 100], [900, 500]);
  await expect.poll(async () => (await pixels()) === first).toBe(false);
  await page.keyboard.press('0');
  await expect.poll(async () => (await pixels()) === first).toBe(true);
});

test('a drag leaves no trail, by whichever way the pointer comes', async ({ app }) => {
  const star = Array.from({ length: 40 }, (_, i) => [(i * Math.PI) / 20, i % 2 ? 130 : 180]).flatMap(([angle, far]) => [
    300 - far * Math.cos(angle),
    300 + far * Math.sin(angle),
  ]);
  // With no pair, since a tile that changes its shade would wipe a trail away.
  const page = await openMap(app, { A: { geometry: [[star]], color: 'red' } });
  await clickAt(page, [300, 300]);
  const shot = async () => decode(await page.screenshot({ clip: await mapOf(page).boundingBox() })).data;
  async function pictureAfter(...way) {
    await holdAndMove(page, [120, 300], ...way, [60, 250]);
    await expect.poll(async () => isRed(await colorAt(page, [110, 276]))).toBe(true);
    const picture = await shot();
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect.poll(async () => isRed(await colorAt(page, [110, 276]))).toBe(false);
    return picture;
  }
  const direct = await pictureAfter();
  const roundabout = await pictureAfter([200, 40], [700, 300], [900, 560], [300, 330], [30, 500]);
  // A clip changes a little how edges are smoothed.
  expect(direct.filter((value, i) => Math.abs(value - roundabout[i]) > 60)).toHaveLength(0);
});

test('a row of a query lights its regions up, also beside one in the colour of the light', async ({ app }) => {
  const page = await openMap(app, {
    A: rectangle(100, 100, 300, 300),
    B: rectangle(300, 100, 500, 300),
    C: { geometry: rectangle(700, 100, 900, 300), color: '#ffd60a' },
  });
  const isLit = async (x) => colorAt(page, [x, 130]).then(([red, , blue]) => red > blue + 60);
  await expect.poll(() => isLit(730)).toBe(true);
  await page.getByRole('tab', { name: 'Query' }).click();
  await page.getByRole('textbox', { name: 'Query text' }).click();
  await page.keyboard.insertText('x meet "A"');
  await page.getByRole('tabpanel').getByText('B', { exact: true }).click();
  await expect.poll(() => isLit(330)).toBe(true);
  expect(await isLit(730)).toBe(false);
});

test('the map stays sharp when the window moves to a denser screen', async ({ app }) => {
  test.skip(app.launcher === 'electron', 'The density of the screen is emulated through the browser.');
  const page = await openMap(app, { A: { geometry: rectangle(100, 100, 300, 300), color: 'red' } });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: 1280,
    height: 800,
    deviceScaleFactor: 2,
    mobile: false,
  });
  const canvas = mapOf(page).locator('canvas').nth(1);
  await expect.poll(() => canvas.evaluate(({ width, clientWidth }) => width / clientWidth)).toBe(2);
  const { x, y } = toScreen(await viewOf(page), { x: 300, y: 200 });
  const isPainted = (at) =>
    canvas.evaluate(
      (it, [left, top]) => it.getContext('2d').getImageData(left, top, 1, 1).data[3] > 0,
      [2 * at, 2 * y],
    );
  await expect.poll(() => isPainted(x - 3)).toBe(true);
  expect(await isPainted(x + 3)).toBe(false);
});

test('the view exports with its tiles, shares, names and legend', async ({ app }) => {
  const primary = { geometry: rectangle(650, 100, 950, 300), name: 'Fish & <chips>' };
  const page = await openMap(app, {
    P: primary,
    Q: rectangle(400, 175, 600, 450),
    South: rectangle(420, 480, 580, 590),
  });
  await clickAt(page, [700, 150]);
  await page.keyboard.press('1');
  await clickAt(page, [500, 300]);
  await page.keyboard.press('2');

  // A corner of the selected region, panned under the legend's left margin, shows no handle there.
  const map = (await mapOf(page).boundingBox())!;
  const margin = { x: map.x + 12, y: map.y + map.height - 40, width: 7, height: 12 };
  const bare = await page.screenshot({ clip: margin });
  await moveTo(page, [400, 175]);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(margin.x + 3, margin.y + 6);
  await page.mouse.up({ button: 'middle' });
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  expect((await page.screenshot({ clip: margin })).equals(bare)).toBe(true);
  await page.keyboard.press('0');
  await page.keyboard.press('t');

  await app.choose('view.svg', () => app.menu('File', 'Export view as SVG…'));
  await expect(page.getByText('Exported view.svg')).toBeVisible();
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    readFileSync(app.path('view.svg'), 'utf8'),
  );
  expect(texts).toEqual(
    expect.arrayContaining(['NE 38%', 'E 63%', 'NW', 'South', 'Fish & <chips>', 'Reference: Q', 'NE:E', '62.5%']),
  );

  await app.choose('view.png', () => app.menu('File', 'Export view as PNG…'));
  await expect(page.getByText('Exported view.png')).toBeVisible();
  const view = await viewOf(page);
  const { width, height, data, channels } = decode(readFileSync(app.path('view.png')));
  const exported = (position) => {
    const { x, y } = toScreen(view, position);
    const start = channels * (Math.round(3 * y) * width + Math.round(3 * x));
    return Array.from(data.subarray(start, start + 3));
  };
  expect(height).toBe(3 * view.height);
  // The legend stands beside the map.
  expect(width).toBeGreaterThan(3 * (view.width + 150));
  expect(exported({ x: 200, y: 50 })).toEqual([255, 255, 255]);
  // The tint of the south tile, at 60% over white.
  expect(exported({ x: 440, y: 575 })).toEqual([250, 194, 126]);
});
