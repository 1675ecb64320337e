import { toHex } from '../../document/color.ts';
import type { Collector } from '../common/collector.ts';
import { outlineSpans, spansOfLabels } from '../mask-outlines.ts';
import { baseName } from '../paths.ts';
import { decodeLabels } from './png-labels.ts';
import type { ReadResult } from '../types.ts';

/** Pascal VOC draws undecided borders with the last index, in this colour. */
const VOID = { label: 255, color: '#e0e0c0' };

/** One region for each value of an indexed or grey PNG, but for 0, the background. */
export function readMask(png: Uint8Array, collector: Collector): ReadResult {
  const { labels, width, height, palette } = decodeLabels(png, 'The image', collector.place);
  const byLabel = spansOfLabels(labels, width, height, collector.place);
  for (const [label, spans] of [...byLabel].sort(([a], [b]) => a - b)) {
    if (label === 0) continue;
    const entry = palette?.[label];
    const color = entry && toHex([entry[0], entry[1], entry[2]]);
    if (label === VOID.label && color === VOID.color) {
      collector.warn('Skipped index 255, which Pascal VOC uses for undecided borders.');
      continue;
    }
    const attributes = [{ name: 'value', value: label }];
    collector.addRegion({
      id: String(label),
      name: `Label ${label}`,
      color,
      attributes,
      geometry: outlineSpans(spans),
    });
  }
  const { file } = collector.options;
  return collector.finish('mask', { yAxis: 'down', image: { ...(file && { file: baseName(file) }), width, height } });
}
