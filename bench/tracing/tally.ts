import type { Pixels } from '../../core/images/pixels.ts';
import { detectRegions } from '../../core/tracing/detect.ts';
import { DETECT_DEFAULTS } from '../../core/tracing/settings.ts';
import type { Layout } from '../../core/tracing/testing/maps.ts';
import { score } from '../../core/tracing/testing/score.ts';
import type { Traced } from '../../core/tracing/traced.ts';
import { milliseconds, time } from '../measure.ts';

export const TARGET = { iou: 0.95, meeting: 0.95 };

/** Detects the regions of one map with the default settings, and compares them with the truth. */
export function measureMap(layout: Layout, pixels: Pixels) {
  let traced: Traced[] = [];
  const elapsed = time(() => (traced = detectRegions(pixels, DETECT_DEFAULTS)));
  const { matches, ious, meeting } = score(layout, traced);
  const pairs = layout.neighbours.length;
  const megapixels = (layout.width * layout.height) / 1e6;
  return { matches, ious, pairs, meeting: Math.round(meeting * pairs), elapsed, megapixels };
}

export type Result = ReturnType<typeof measureMap>;

const total = (results: readonly Result[], of: (result: Result) => number) =>
  results.reduce((sum, result) => sum + of(result), 0);

export function meetsTargets(results: readonly Result[]): boolean {
  const share = total(results, ({ meeting }) => meeting) / total(results, ({ pairs }) => pairs);
  return share >= TARGET.meeting && results.every(({ ious }) => ious.every((iou) => iou >= TARGET.iou));
}

export const COLUMNS = ['IoU of 0.95 or more', 'Least IoU', 'Neighbours that meet', 'Time per megapixel'];

export function cellsOf(results: readonly Result[]): string[] {
  const ious = results.flatMap((result) => result.ious);
  return [
    `${ious.filter((iou) => iou >= TARGET.iou).length} of ${ious.length}`,
    Math.min(...ious).toFixed(3),
    `${total(results, ({ meeting }) => meeting)} of ${total(results, ({ pairs }) => pairs)}`,
    milliseconds(total(results, ({ elapsed }) => elapsed) / total(results, ({ megapixels }) => megapixels)),
  ];
}
