import { expect, test } from 'vitest';
import { NO_BORDER } from './borders.ts';
import { mergeAreas, settleBorders } from './merging.ts';
import { DETECT_DEFAULTS } from './settings.ts';

const inkOf = (luma, width) => ({ color: [luma, 0, 0], width, contrast: 100 });

/** The region of each area, given as `[luma, size, size of its core]`, with borders as `[a, b, border]`. */
function regionsOf(areas, between, ink) {
  const cores = areas.map(([luma, , area]) => ({ color: [luma, 0, 0], area }));
  const borders = cores.map(() => new Map());
  for (const [a, b, border] of between) borders[a].set(b, { ...NO_BORDER, ...border });
  return mergeAreas(cores, { sizes: Uint32Array.from(areas, ([, size]) => size), borders }, DETECT_DEFAULTS, ink);
}

const [SEA, LAND, PIECE] = [0, 1, 2];

/** The region of a piece with a small core, which touches only `beside`. The sea is white, and the land nearly so. */
function wholeOf({ luma, size, beside, border }) {
  const areas = [
    [255, 110_000, 100_000],
    [242, 6000, 5000],
    [luma, size, 30],
  ];
  return regionsOf(areas, [[beside, PIECE, border]], undefined)[PIECE];
}

test('a pale cape is no piece of a white sea, unless it is nearer to white', () => {
  const cape = { size: 400, beside: SEA, border: { length: 90, open: 80 } };
  expect([242, 251].map((luma) => wholeOf({ ...cape, luma }))).toEqual([PIECE, SEA]);
});

test('a small white gulf is no piece of the pale shore across its line', () => {
  const gulf = { size: 150, beside: LAND, border: { length: 60, lined: 45 } };
  expect([254, 246].map((luma) => wholeOf({ ...gulf, luma }))).toEqual([undefined, LAND]);
});

test('the tip of a cape joins its country through a narrow gap, and not its neighbour across a long line', () => {
  const areas = [
    [234, 9000, 5000],
    [234, 5000, 2000],
    [234, 188, 90],
  ];
  const between = [
    [0, 1, { length: 200, lined: 190, ruled: 150 }],
    [0, 2, { length: 8, open: 7 }],
    [1, 2, { length: 36, lined: 28 }],
  ];
  expect(regionsOf(areas, between, inkOf(95, 1.2))).toEqual([0, 1, 0]);
});

test('the halves of a country join across its name before either is judged against a border with flaws', () => {
  const areas = [
    [234, 26_000, 21_000],
    [234, 820, 280],
    [234, 1440, 210],
  ];
  const between = [
    [0, 2, { length: 116, open: 9, lined: 79, ruled: 7 }],
    [1, 2, { length: 56, open: 7, lined: 10, lettered: 26 }],
  ];
  expect(regionsOf(areas, between, inkOf(95, 1.2))).toEqual([0, 1, 1]);
});

test('the round letters of a name in the colour of the lines cut no region in two', () => {
  const areas = [
    [101, 11_000, 4300],
    [101, 2170, 570],
    [101, 136, 50],
  ];
  const between = [
    [0, 1, { length: 14, open: 3 }],
    [0, 2, { length: 27, lined: 14 }],
    [1, 2, { length: 25, lined: 22 }],
  ];
  expect(regionsOf(areas, between, inkOf(0, 3))).toEqual([0, 0, 0]);
});

test('a short border by the sea is a neck that an inlet has closed, unless it is a lone line', () => {
  const areas = [
    [97, 28_000, 17_000],
    [97, 4850, 660],
    [255, 90_000, 80_000],
  ];
  const across = (border) => [
    [0, 1, { length: 5, lined: 5, coastal: 5, ...border }],
    [0, 2, { length: 1300 }],
    [1, 2, { length: 640 }],
  ];
  expect([0, 5].map((ruled) => regionsOf(areas, across({ ruled }), inkOf(255, 1))[1])).toEqual([0, 1]);
});

test('a scrap goes to the neighbour of its own colour, though it lies more open to one that is roughly alike', () => {
  const areas = [
    [254, 90_000, 80_000],
    [242, 40_000, 30_000],
    [242, 144, 44],
  ];
  const between = [
    [0, 2, { length: 18, open: 10 }],
    [1, 2, { length: 6, open: 6 }],
  ];
  expect(regionsOf(areas, between, inkOf(255, 1))).toEqual([0, 1, 1]);
});

test('without lines, ripples in a neck between two regions of one colour are no strip that joins those', () => {
  const areas = [
    [100, 96_000, 78_000],
    [100, 9100, 3600],
    [60, 4200, 500],
    [60, 1000, 200],
  ];
  const across = (faint) => [
    [0, 1, { length: 14, open: 2, faint }],
    [0, 2, { length: 300 }],
    [1, 2, { length: 700 }],
    [0, 3, { length: 20 }],
    [1, 3, { length: 90 }],
  ];
  expect([10, 0].map((faint) => regionsOf(areas, across(faint), undefined)[1])).toEqual([0, 1]);
});

/** Two areas of one colour and of these thicknesses, which otherwise border on a third. */
function areOne(thicknesses, border, ink) {
  const areas = [
    [242, 32_000, 26_000],
    [242, 26_000, 20_000],
    [120, 90_000, 80_000],
  ];
  const outer = thicknesses.map((thickness, i) => [i, 2, { length: (2 * areas[i][1]) / thickness }]);
  return regionsOf(areas, [[0, 1, border], ...outer], ink)[1] === 0;
}

test('broad pale regions stay apart at a corner where they have overrun the tip of a third', () => {
  const corner = { length: 17, open: 2, lined: 8, lettered: 6 };
  expect([55, 30].map((thickness) => areOne([thickness, thickness], corner, inkOf(255, 1)))).toEqual([false, true]);
});

test('without lines, a bare gap is the neck of a slim region and the corner of a broad one', () => {
  const gap = { length: 5, open: 2, faint: 1 };
  expect([20, 50].map((thickness) => areOne([73, thickness], gap, undefined))).toEqual([true, false]);
});

test('a border that a first survey has settled stays, unless a second finds it open', () => {
  const surveyOf = (border) => ({ borders: [new Map([[1, { ...NO_BORDER, ...border }]]), new Map()] });
  const areOneAfter = (length, open) => {
    const later = surveyOf({ length: 21, lined: 3, open });
    settleBorders(later, surveyOf({ length }), [0, 1]);
    return areOne([36, 14], later.borders[0].get(1), inkOf(45, 2));
  };
  expect([areOneAfter(28, 0), areOneAfter(28, 8), areOneAfter(6, 0)]).toEqual([false, true, true]);
});

test('one open pixel joins two areas, unless it lies across a corridor', () => {
  const between = [
    [0, 1, { length: 2, open: 1 }],
    ...[0, 1].flatMap((side) => [2, 3].map((end) => [side, end, { length: 400, lined: 300, ruled: 200 }])),
  ];
  const areasWith = (tip) => [
    [212, 52_000, 45_000],
    [212, 25_000, 19_000],
    [130, 35_000, 29_000],
    [tip, 900, 400],
  ];
  expect([60, 130].map((tip) => regionsOf(areasWith(tip), between, inkOf(0, 2))[1])).toEqual([0, 1]);
});

test('a fjord does not divide a thin country on a map of one colour, but a short border does', () => {
  const areas = [
    [234, 58_000, 49_000],
    [234, 6000, 4000],
    [234, 850, 100],
  ];
  const regionsWith = (border) => {
    const between = [
      [0, 1, { length: 700, lined: 620, ruled: 450 }],
      [0, 2, { length: 50, lined: 40, ruled: 20 }],
      [1, 2, { length: 24, coastal: 2, ...border }],
    ];
    return regionsOf(areas, between, inkOf(95, 1.2));
  };
  expect([{ lined: 2 }, { lined: 6, passable: 1 }, { lined: 6 }].map(regionsWith)).toEqual([
    [0, 1, 1],
    [0, 1, 1],
    [0, 1, 2],
  ]);
});

test.each([
  ['no lines', 91, undefined, { length: 5, faint: 2, lined: 2 }],
  ['hairlines that do not show', 242, inkOf(255, 1.1), { length: 8, open: 5, faint: 2, lined: 1 }],
])('a neck is no shared corner with %s', (_, luma, ink, neck) => {
  const areas = [
    [luma, 100_000, 90_000],
    [luma, 10_000, 6000],
    [150, 50_000, 40_000],
  ];
  const between = [
    [0, 1, neck],
    [0, 2, { length: 2000 }],
    [1, 2, { length: 950 }],
  ];
  expect(regionsOf(areas, between, ink)).toEqual([0, 0, 2]);
});

test('a piece with a tiny core is not taken for its neighbour, if a graticule has cut its own colour up', () => {
  const areas = [
    [211, 100_000, 25_000],
    [198, 1500, 500],
    [198, 600, 11],
  ];
  const between = [
    [0, 1, { length: 200, lined: 170, ruled: 100 }],
    [0, 2, { length: 68, lined: 50, ruled: 6 }],
    [1, 2, { length: 4, faint: 3, coastal: 2 }],
  ];
  expect(regionsOf(areas, between, inkOf(78, 1.5))).toEqual([0, 1, 1]);
});

test('without lines, the strokes of a name do not divide a country, and a lone line does', () => {
  const border = { length: 52, open: 1, lined: 19 };
  expect([11, 40].map((ruled) => areOne([40, 40], { ...border, ruled }, undefined))).toEqual([true, false]);
});

test('an open neck is no knot of ink, though a tip and its like lie at its ends', () => {
  const areas = [
    [242, 77_000, 69_000],
    [242, 7200, 4600],
    [215, 3600, 500],
    [215, 1170, 280],
  ];
  const sides = [0, 1].flatMap((side) => [2, 3].map((end) => [side, end, { length: 350 }]));
  expect(regionsOf(areas, [[0, 1, { length: 11, open: 11 }], ...sides], inkOf(255, 1))).toEqual([0, 0, 2, 3]);
});
