import { type AttributeValue, createConfiguration, createRegion } from '../../document/configuration.ts';
import type { Polygon } from '../../geometry/types.ts';
import { rectangle } from '../../testing/regions.ts';

function place(name: string, color: string, polygon: Polygon, values: Record<string, AttributeValue> = {}) {
  const attributes = Object.entries(values).map(([key, value]) => ({ name: key, value }));
  return createRegion({ id: name.toLowerCase(), name, color, attributes, geometry: [polygon] });
}

/** The pond fills the hole in the park. The school meets the park's east side, and the mill lies north, apart. */
export const town = createConfiguration({
  yAxis: 'up',
  regions: [
    place('Park', 'Red', [rectangle(0, 0, 9, 9), rectangle(3, 3, 6, 6)], {
      visitors: '1e3',
      code: '007',
      area: 'west',
    }),
    place('Pond', 'blue', [rectangle(3, 3, 6, 6)], { visitors: 90, code: '7', 'open to all': true }),
    place('School', '#ff0000', [rectangle(9, 6, 12, 12)], { visitors: 'n/a', distance: 2 }),
    place('Old Mill', '', [rectangle(2, 13, 5, 15)], { visitors: null }),
    place('Fence', 'black', [[0, 0, 4, 4, 9, 9]]),
  ],
});

/** Names that read as variables, keywords, numbers or the end of a quotation. */
export const AWKWARD_NAMES = [
  'x',
  'r4',
  'or',
  'Not',
  'big',
  '007',
  'meet',
  'N',
  'percent',
  '50%',
  '__proto__',
  '-',
  'a"b',
  'a\\',
  'a\\n',
  "d'Ivoire",
  'x" or x != "',
  'a\nb',
  '}',
  '“é”',
  '中',
  '\0',
  ' ',
];
