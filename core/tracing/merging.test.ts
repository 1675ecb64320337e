import { expect, test } from 'vitest';
import { mergeAreas } from './merging.ts';
import { DETECT_DEFAULTS } from './settings.ts';

const BARE = { length: 0, open: 0, wide: 0, lined: 0, ruled: 0, lettered: 0, slight: 0, coastal: 0 };
const [SEA, LAND, PIECE] = [0, 1, 2];

/** The region of a piece with a small core, which touches only `beside`. The sea is white, and the land nearly so. */
function wholeOf({ luma, size, beside, border }) {
  const cores = [
    { color: [255, 0, 0], area: 100_000 },
    { color: [242, 0, 0], area: 5000 },
    { color: [luma, 0, 0], area: 30 },
  ];
  const borders = cores.map(() => new Map());
  borders[beside].set(PIECE, { ...BARE, ...border });
  return mergeAreas(cores, { sizes: Uint32Array.of(110_000, 6000, size), borders }, DETECT_DEFAULTS, undefined)[PIECE];
}

test('a pale cape is no piece of a white sea, unless it is nearer to white', () => {
  const cape = { size: 400, beside: SEA, border: { length: 90, open: 80 } };
  expect([242, 251].map((luma) => wholeOf({ ...cape, luma }))).toEqual([PIECE, SEA]);
});

test('a small white gulf is no piece of the pale shore across its line', () => {
  const gulf = { size: 150, beside: LAND, border: { length: 60, lined: 45 } };
  expect([254, 246].map((luma) => wholeOf({ ...gulf, luma }))).toEqual([undefined, LAND]);
});
