import { labelOf, type Attribute, type Configuration, type Region } from '../../document/configuration.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { AttributeKeys, lossWarnings, regionsWarning, regionsWithArea } from '../common/export-notes.ts';
import { jsonLines } from '../common/json-text.ts';
import { withKeyholes } from './keyholes.ts';
import { inPixels } from './pixels.ts';
import type { WriteResult } from '../types.ts';

/** The release of labelme whose layout this follows. It compares the major number with its own. */
const LABELME_VERSION = '5.4.1';

/** One shape for each polygon, grouped by region. What LabelMe has no field for goes into a key that it keeps. */
export function writeLabelMe(configuration: Configuration): WriteResult {
  const { pixels, warnings } = inPixels(configuration, 'LabelMe');
  const { image } = pixels;
  const regions = regionsWithArea(pixels.regions, warnings);
  const keys = new AttributeKeys(regions, []);
  warnings.push(
    ...keys.warnings,
    ...regionsWarning(
      regions,
      hasHoles,
      (count) => `LabelMe has no holes, so each is joined to its outline by a cut of no width, in ${count}`,
    ),
    ...(image.file || image.data ? [] : ['There is no image, and labelme needs one to open the file.']),
    ...lossWarnings(pixels, 'LabelMe', ['queries']),
  );
  function* shapes(): Generator<string> {
    const groupOf = groupNumbers(regions);
    for (const region of regions) yield* shapesText(region, keys.of(region), groupOf);
  }
  function* chunks(): Generator<string> {
    const tail = {
      imagePath: image.file ?? '',
      imageData: image.data ?? null,
      imageHeight: image.height ?? null,
      imageWidth: image.width ?? null,
    };
    yield `{"version":"${LABELME_VERSION}","flags":{},"shapes":[`;
    yield* jsonLines(shapes());
    yield `],${JSON.stringify(tail).slice(1)}\n`;
  }
  return { chunks: chunks(), warnings };
}

function hasHoles({ geometry }: Region): boolean {
  return geometry.some((polygon) => polygon.length > 1);
}

function ownGroup({ attributes }: Region): number | undefined {
  const value = attributes.find(({ name }) => name === 'group_id')?.value;
  return typeof value === 'number' && Number.isSafeInteger(value) ? value : undefined;
}

/** Gives a region its own `group_id` unless that would merge it with another, or else a new one if it needs any. */
function groupNumbers(regions: readonly Region[]): (region: Region, shapes: number) => number | null {
  const taken = new Set<string>();
  let last = regions.reduce((most, region) => Math.max(most, ownGroup(region) ?? 0), 0);
  return (region, shapes) => {
    const own = ownGroup(region);
    const key = `${own} ${labelOf(region)}`;
    if (own === undefined || taken.has(key)) return shapes > 1 ? ++last : null;
    taken.add(key);
    return own;
  };
}

function shapesText(
  region: Region,
  attributes: readonly Attribute[],
  groupOf: ReturnType<typeof groupNumbers>,
): string[] {
  const { id, name, color, hidden, locked, geometry } = region;
  const polygons = geometry.flatMap((polygon) => (polygon.length > 1 ? validRegion([polygon]) : [polygon]));
  const group = groupOf(region, polygons.length);
  const values = new Map(attributes.map(({ name, value }) => [name, value]));
  if (group !== null && values.get('group_id') === group) values.delete('group_id');
  const text = values.get('description');
  const description = typeof text === 'string' && text && values.delete('description') ? text : '';
  const flags = Object.fromEntries([...values].filter(([, value]) => typeof value === 'boolean'));
  const others = Object.fromEntries([...values].filter(([, value]) => typeof value !== 'boolean'));
  return polygons.map((polygon) => {
    const { ring, keyholes } = withKeyholes(polygon);
    return JSON.stringify({
      label: labelOf(region),
      points: Array.from({ length: ring.length / 2 }, (_, i) => [ring[2 * i], ring[2 * i + 1]]),
      group_id: group,
      description,
      shape_type: 'polygon',
      flags,
      mask: null,
      // The name is stored only when there is none, so that a label changed in labelme is the one read back.
      cardirect: { id, name: name ? undefined : '', color, hidden, locked, attributes: others, keyholes },
    });
  });
}
