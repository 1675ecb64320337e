import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { prepare } from '../geometry/prepared.ts';
import { fromGeoJson, readCases } from '../testing/cases.ts';
import { mapPoints } from '../testing/regions.ts';
import { hasShared, sharedPath } from '../testing/shared.ts';
import { cardinalPercentages, cardinalRelation } from './cardinal.ts';
import { directionsOf } from './directions.ts';
import { distance } from './distance.ts';
import { formatCardinal } from './tiles.ts';
import { topology } from './topology.ts';

describe.skipIf(!hasShared).each(['up', 'down'])('public cases with y %s', (yAxis) => {
  const prepared = (given) =>
    prepare(
      mapPoints(fromGeoJson(given), (x, y) => [x, yAxis === 'up' ? y : -y]),
      { yAxis },
    );

  test.each(['lattice', 'europe'])('every pair of %s', (name) => {
    const regions = new Map(readCases(`${name}.geojson`).features.map(({ id, geometry }) => [id, prepared(geometry)]));
    const rows = readFileSync(sharedPath(`cases/${name}.expected.csv`), 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1);
    const shares = new Float64Array(9);
    expect(rows.length).toBe(regions.size * (regions.size - 1));
    for (const row of rows) {
      const [primary, reference, relation, ...cells] = row.split(',');
      const [a, b] = [regions.get(primary), regions.get(reference)];
      expect(formatCardinal(cardinalRelation(a, b)), row).toBe(relation);
      expect(formatCardinal(cardinalPercentages(a, b, shares)), row).toBe(relation);
      expect(Math.max(...shares.map((share, tile) => Math.abs(share - cells[tile]))), row).toBeLessThan(1e-6);
      expect(topology(a, b), row).toBe(cells[9]);
      expect(distance(a, b), row).toBeCloseTo(Number(cells[10]), 6);
      if (name === 'lattice') expect(directionsOf(a, b).join(' '), row).toBe(cells[11]);
    }
  });

  test('the topology cases of the JTS suite', () => {
    for (const { source, a, b, topology: expected } of readCases('topology.json')) {
      expect(topology(prepared(a), prepared(b)), source).toBe(expected);
    }
  });
});
