import { attributeText, type Configuration } from '../../document/configuration.ts';
import { checkLimit } from '../../limits.ts';
import { csvRow } from '../csv-text.ts';
import { AttributeKeys, lossWarnings, regionsWarning } from '../common/export-notes.ts';
import type { WriteResult } from '../types.ts';
import { wktText } from './wkt.ts';

/** A table with a column for each attribute. A document in pixels gets a `y_axis` column that says so. */
export function writeCsv(configuration: Configuration): WriteResult {
  const { regions, yAxis } = configuration;
  const keys = new AttributeKeys(regions, ['id', 'name', 'color', 'wkt', 'y_axis']);
  const columns = [...new Set(regions.flatMap((region) => keys.of(region).map(({ name }) => name)))];
  const axis = (cell: string) => (yAxis === 'down' ? [cell] : []);
  const header = ['id', 'name', 'color', 'WKT', ...axis('y_axis'), ...columns];
  // Regions that share no attribute names would give a table too large to open again.
  checkLimit('fields', header.length);
  checkLimit('attributes', header.length * (regions.length + 1));

  function* rows(): Generator<string> {
    yield csvRow(header);
    for (const region of regions) {
      const values = new Map(keys.of(region).map(({ name, value }) => [name, value]));
      const cells = columns.map((name) => attributeText(values.get(name) ?? ''));
      yield csvRow([region.id, region.name, region.color, wktText(region.geometry), ...axis(yAxis), ...cells]);
    }
  }
  const warnings = [
    ...keys.warnings,
    ...regionsWarning(
      regions,
      ({ attributes }) => attributes.some(({ value }) => typeof value === 'object' && value !== null),
      (count) => `Lists and objects were written as JSON text, in ${count}`,
    ),
    ...lossWarnings(configuration, 'CSV', ['image link', 'embedded image', 'queries', 'hidden', 'locked']),
  ];
  return { chunks: rows(), warnings };
}
