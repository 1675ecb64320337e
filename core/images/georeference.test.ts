import { describe, expect, test } from 'vitest';
import { InputError } from '../errors.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { invert } from './affine.ts';
import { frameOf, readWorldFile, worldFilePaths } from './georeference.ts';
import { readImageHeader } from './header.ts';
import { sample } from './testing/images.ts';

describe('GeoTIFF', () => {
  // The transforms are those that gdalinfo prints.
  test.each([
    ['geographic.tif', [0.5, 0, 0, -0.25, 20, 40], true],
    ['point.tif', [10, 0, 0, -10, 500_000, 4_200_000], false],
    ['slanted.tif', [3, 4, 4, -3, 100, 200], false],
  ])('%s lies where GDAL puts it', (name, transform, geographic) => {
    const { georeference } = readImageHeader(sample(name), name);
    expect(georeference.transform.map((value) => value + 0)).toEqual(transform);
    expect(frameOf(georeference)).toEqual({ yAxis: 'up', geographic });
  });

  test('a plain TIFF is in pixels', () => {
    expect(frameOf(readImageHeader(sample('tiled.tif'), 'a').georeference)).toEqual({
      yAxis: 'down',
      geographic: false,
    });
  });
});

describe('a world file', () => {
  const CLEAN = '2.5\n0.5\n0.25\n-2.5\n1001.375\n1999\n';
  const read = (text) => readWorldFile(text, 'map.pgw').transform;

  test.each([
    ['clean', CLEAN],
    ['Windows', `${CLEAN.replaceAll('\n', '\r\n')}\x1a`],
    ['old Mac', CLEAN.replaceAll('\n', '\r')],
    ['padded', `\n\n${CLEAN.replaceAll('\n', '  \n\n\t')}`],
    ['decimal comma', CLEAN.replaceAll('.', ',')],
    ['one line', CLEAN.replaceAll('\n', ' ')],
    ['exponent', CLEAN.replace('1999', '+1.999E+003').replace('0.25', '2.5D-01')],
    ['typographic minus', CLEAN.replace('-', '−')],
    ['footnoted', `${CLEAN}EPSG:2100\n`],
  ])('in its %s form locates the centre of the first pixel', (_, text) => {
    expect(read(text)).toEqual([2.5, 0.5, 0.25, -2.5, 1000, 2000]);
  });

  test('that is broken gets its line and cause', () => {
    expect(() => read(CLEAN.replace('-2.5', 'x'))).toThrow('map.pgw, line 4: A world file holds six numbers, and "x"');
    expect(() => read(CLEAN.replace('1999', '0x10'))).toThrow('line 6');
    expect(() => read(CLEAN.replace('1001.375', '1 001.375'))).toThrow('line 5');
    expect(() => read('1\n0\n0\n')).toThrow('map.pgw: A world file holds six numbers, and this one has 3.');
    expect(() => read('0 0 0 0 5 5')).toThrow('gives the pixels no size');
  });

  test('that is mutated gives a transform that can be inverted, or an InputError', () => {
    const random = seededRandom(3);
    const tokens = ['', '0', '-', '.', ',', 'e', 'e308', 'e-320', '\n', ' ', 'NaN', 'Infinity', '\0'];
    const outcomes = new Set();
    for (let i = 0; i < caseCount(3000); i++) {
      let text = CLEAN;
      for (let edits = randomInt(random, 1, 4); edits > 0; edits--) {
        const at = randomInt(random, 0, text.length);
        text = text.slice(0, at) + pick(random, tokens) + text.slice(at + randomInt(random, 0, 3));
      }
      try {
        outcomes.add([...read(text), ...invert(read(text))].every(Number.isFinite) ? 'usable' : text);
      } catch (error) {
        outcomes.add(error instanceof InputError ? 'refused' : text);
      }
    }
    expect(outcomes).toEqual(new Set(['usable', 'refused']));
  });

  test('is looked for under all its usual names', () => {
    expect(worldFilePaths('v1.2/Map.TIFF').join(' ')).toBe(
      'v1.2/Map.tfw v1.2/Map.TFW v1.2/Map.tiffw v1.2/Map.TIFFW v1.2/Map.wld v1.2/Map.WLD',
    );
    expect(worldFilePaths('v1.2/map')).toEqual(['v1.2/map.wld', 'v1.2/map.WLD']);
  });
});
