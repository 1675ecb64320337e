import { InputError } from '../../errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { checkLimit } from '../../limits.ts';
import type { Collector } from '../common/collector.ts';
import { addSpan, type Spans } from '../mask-outlines.ts';

// Run lengths alternate between background and mask, and start with background.

/** The spans of runs that go row by row through a grid. `what` names the mask in errors. */
export function spansOfRuns(
  runs: readonly number[],
  width: number,
  height: number,
  what: string,
  collector: Collector,
): Spans {
  const { place } = collector;
  const isCount = (value: number) => Number.isInteger(value) && value >= 0;
  if (![width, height].every(isCount) || !runs.every(isCount)) {
    throw new InputError(`The size and the runs of ${what} must be whole numbers, none negative.`, place);
  }
  checkLimit('maskPixels', width * height, place);
  checkLimit('imageSide', Math.max(width, height), place);
  const total = runs.reduce((sum, run) => sum + run, 0);
  if (total !== width * height) {
    throw new InputError(`The runs of ${what} add up to ${total} pixels, but its size is ${width * height}.`, place);
  }
  checkLimit('maskRuns', runs.length >> 1, place);
  const spans: number[] = [];
  let at = 0;
  runs.forEach((run, i) => {
    const end = at + run;
    while (i % 2 === 1 && at < end) {
      const row = Math.floor(at / width);
      const stop = Math.min(end, (row + 1) * width);
      addSpan(spans, row, at - row * width, stop - row * width);
      at = stop;
    }
    at = end;
  });
  collector.count('maskRuns', spans.length / 3);
  return spans;
}

export function runsOfSpans(spans: Spans, width: number, height: number): number[] {
  const runs: number[] = [];
  let at = 0;
  for (let i = 0; i < spans.length; i += 3) {
    const start = spans[i] * width + spans[i + 1];
    const length = spans[i + 2] - spans[i + 1];
    if (start === at && i > 0) runs[runs.length - 1] += length;
    else runs.push(start - at, length);
    at = start + length;
  }
  if (at < width * height) runs.push(width * height - at);
  return runs;
}

/** Swaps x and y, for COCO's masks, which go column by column. */
export function transposed(geometry: Geometry): Geometry {
  return geometry.map((polygon) => polygon.map((ring) => ring.map((_, i) => ring[i ^ 1])));
}

// COCO's compressed form holds each run as signed groups of five bits, low group first, in characters from "0" on.
// From the fourth on, a run is stored as its difference from the run two before.
const FIRST_CHARACTER = 48;
const MORE = 32;
const SIGN = 16;

/** Text that is not in this form gives a run of NaN. */
export function expandRuns(text: string): number[] {
  const runs: number[] = [];
  let value = 0;
  let weight = 1;
  for (let i = 0; i < text.length; i++) {
    const group = text.charCodeAt(i) - FIRST_CHARACTER;
    if (group < 0 || group >= 2 * MORE) return [NaN];
    value += (group % MORE) * weight;
    weight *= MORE;
    if (group & MORE) continue;
    if (group & SIGN) value -= weight;
    checkLimit('maskRuns', runs.push(runs.length > 2 ? value + runs[runs.length - 2] : value) >> 1);
    value = 0;
    weight = 1;
  }
  return weight === 1 ? runs : [NaN];
}

export function compressRuns(runs: readonly number[]): string {
  const characters: string[] = [];
  runs.forEach((run, i) => {
    let rest = i > 2 ? run - runs[i - 2] : run;
    for (let more = true; more;) {
      const group = rest & (MORE - 1);
      rest >>= 5;
      more = rest !== (group & SIGN ? -1 : 0);
      characters.push(String.fromCharCode(FIRST_CHARACTER + group + (more ? MORE : 0)));
    }
  });
  return characters.join('');
}
