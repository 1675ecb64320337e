import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { locate } from '../../geometry/locate.ts';
import { prepare } from '../../geometry/prepared.ts';
import { areaOf } from '../../geometry/ring.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { findProblems } from '../../geometry/validity.ts';
import { randomInt, seededRandom } from '../../testing/random.ts';
import { caseCount, mapPoints, randomGeometry } from '../../testing/regions.ts';
import { Collector } from '../common/collector.ts';
import { outlineSpans, spansOfLabels } from '../mask-outlines.ts';
import { rasterize } from '../rasterize.ts';
import { compressRuns, expandRuns, runsOfSpans, spansOfRuns } from './rle.ts';
import { read, readSample, samplePath, summary } from '../testing/documents.ts';

/** The mask of a region, by point location. */
function sampled(geometry, width, height) {
  const prepared = prepare(geometry, { yAxis: 'up' });
  const isSet = (i) => prepared && locate(prepared, (i % width) + 0.5, Math.floor(i / width) + 0.5) === 'interior';
  return Array.from({ length: width * height }, (_, i) => (isSet(i) ? 1 : 0));
}

test('the outline of any mask is valid, holds exactly its pixels, and gives the mask back', () => {
  const random = seededRandom(5);
  for (let i = 0; i < caseCount(400); i++) {
    const [width, height, density] = [randomInt(random, 1, 12), randomInt(random, 1, 12), random() ** 0.6];
    const mask = Array.from({ length: width * height }, () => (random() < density ? 1 : 0));
    const spans = spansOfLabels(mask, width, height).get(1) ?? [];
    const outline = outlineSpans(spans);
    expect(spans.length > 0 ? findProblems(outline) : outline).toEqual([]);
    expect(areaOf(outline)).toBe(mask.filter(Boolean).length);
    expect(sampled(outline, width, height)).toEqual(mask);
    expect(rasterize(outline, width, height)).toEqual(spans);
    const runs = expandRuns(compressRuns(runsOfSpans(spans, width, height)));
    expect(spansOfRuns(runs, width, height, 'the mask', new Collector({}))).toEqual(spans);
  }
});

test('the mask of any region is the pixels whose centres it holds', () => {
  const random = seededRandom(6);
  for (let i = 0; i < caseCount(200); i++) {
    const geometry = validRegion(mapPoints(randomGeometry(random), (x, y) => [x * Math.SQRT2 - 1.1, y * Math.E - 2.2]));
    expect(rasterize(geometry, 9, 15)).toEqual(spansOfLabels(sampled(geometry, 9, 15), 9, 15).get(1) ?? []);
  }
});

test('compressed runs store differences from the fourth on', () => {
  expect(expandRuns('b1')).toEqual([50]);
  expect(expandRuns('1232O')).toEqual([1, 2, 3, 4, 2]);
  expect(expandRuns(compressRuns([2 ** 28, 1, 1, 2 ** 27, 0, 16]))).toEqual([2 ** 28, 1, 1, 2 ** 27, 0, 16]);
  expect([expandRuns('b'), expandRuns('!')]).toEqual([[NaN], [NaN]]);
});

test('an indexed PNG gives a region for each index, in its colour', async () => {
  const result = await readSample('mask.png');
  expect(Object.fromEntries(summary(result))).toEqual({ 'Label 1': 8, 'Label 2': 3 });
  expect(result.configuration).toMatchObject({
    yAxis: 'down',
    image: { file: 'mask.png', width: 5, height: 3 },
    regions: [{ color: '#800000' }, { color: '#008000' }],
  });
});

test.each([
  [8, Uint8Array.of(0, 255, 255, 0), 'Label 255'],
  [16, Uint16Array.of(0, 300, 300, 0), 'Label 300'],
] as const)('a grey PNG of %d bits is a mask too', async (depth, data, name) => {
  expect(summary(await read(encode({ width: 2, height: 2, channels: 1, depth, data })))).toEqual([[name, 2]]);
});

test('a PNG in full colour, or a damaged one, is refused', async () => {
  await expect(read(encode({ width: 1, height: 1, data: new Uint8Array(4) }))).rejects.toThrow('cardirect detect');
  await expect(read(readFileSync(samplePath('mask.png')).subarray(0, -20))).rejects.toThrow(
    'damaged PNG: it is cut short',
  );
  const understated = encode({ width: 100, height: 100, channels: 1, data: new Uint8Array(10_000) }).with(23, 1);
  await expect(read(understated)).rejects.toThrow('more pixels than it declares');
});
