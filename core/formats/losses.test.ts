/** What a document or a format cannot hold is named in a warning, and the rest is unharmed. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createConfiguration, createRegion, type Attribute } from '../document/configuration.ts';
import { readDocument } from './read.ts';
import { attributes, read, readSample, samplePath, summary, write } from './testing/documents.ts';

const TRIANGLE = [[[0, 0, 2, 0, 2, 1]]];
const WKT = 'POLYGON ((0 0,2 0,2 1))';

/** A PolygonZ file of the triangle, with measures that are not set. */
function shapefileWithHeight(z: number): Uint8Array {
  const doubles = [...TRIANGLE[0][0], 0, 0, 0, z, 0, z, 0, 0, ...Array(6).fill(-1e39)];
  const shp = Buffer.alloc(156 + 8 * doubles.length);
  shp.writeUint32BE(9994, 0);
  shp.writeUint32BE(shp.length / 2, 24);
  shp.writeUint32BE((shp.length - 108) / 2, 104);
  shp.writeUint32LE(15, 108);
  shp.writeUint32LE(1, 144);
  shp.writeUint32LE(4, 148);
  doubles.forEach((value, i) => shp.writeDoubleLE(value, 156 + 8 * i));
  return shp;
}

test.each<[string, (z: number) => unknown]>([
  ['GeoJSON', (z) => `{"features":[{"geometry":{"type":"Polygon","coordinates":[[[0,0],[2,0,${z}],[2,1]]]}}]}`],
  ['TopoJSON', (z) => `{"arcs":[[[0,0],[2,0,${z}],[2,1],[0,0]]],"objects":{"a":{"type":"Polygon","arcs":[[0]]}}}`],
  ['KML', (z) => `<Placemark><LinearRing><coordinates>0,0 2,0,${z} 2,1</coordinates></LinearRing></Placemark>`],
  ['WKT', (z) => `POLYGON ZM ((0 0 0 0,2 0 0 ${z},2 1 0 0))`],
  ['a Shapefile', shapefileWithHeight],
])('heights in %s give the same region, and a warning unless they are 0', async (_, file) => {
  const [flat, raised] = [await read(file(0)), await read(file(7))];
  expect(raised.configuration).toEqual(flat.configuration);
  expect(raised.configuration.regions[0].geometry).toEqual(TRIANGLE);
  expect(raised.warnings).toEqual([...flat.warnings, expect.stringContaining('heights or measures of 1 shape')]);
});

describe('a coordinate system is named unless it is WGS 84, and says whether small coordinates are degrees', () => {
  const geoJson = (properties: object) => read({ crs: { properties }, features: [{ geometry: square }] });
  const square = JSON.parse('{"type":"Polygon","coordinates":[[[0,0],[2,0],[2,2],[0,2]]]}');
  const shapefile = (prj: string) =>
    read(readFileSync(samplePath('lakes.shp')), {
      sibling: (name) => (name.endsWith('.prj') ? Buffer.from(prj) : undefined),
    });
  test.each([
    [true, '', () => geoJson({ name: 'urn:ogc:def:crs:OGC:1.3:CRS84' })],
    [true, 'EPSG::4269', () => geoJson({ name: 'urn:ogc:def:crs:EPSG::4269' })],
    [false, 'EPSG::3857', () => geoJson({ name: 'urn:ogc:def:crs:EPSG::3857' })],
    [false, 'EPSG:27700', () => geoJson({ code: 27700 })],
    [true, '', () => read(`WKT\n"SRID=4326;${WKT}"`)],
    [false, 'SRID=2154', () => read(`WKT\n"SRID=2154;${WKT}"`)],
    [true, '', () => shapefile('GEOGCS["GCS_WGS_1984",DATUM[]]')],
    [true, 'GCS_Tokyo', () => shapefile('GEOGCS["GCS_Tokyo",DATUM[]]')],
    [false, 'Site', () => shapefile('LOCAL_CS["Site",UNIT["Meter",1]]')],
    [false, 'RD + NAP', () => shapefile('COMPD_CS["RD + NAP",PROJCS["RD"]]')],
    [false, '', () => read(WKT, { planar: true })],
  ])('%#: %s, %s', async (geographic, name, open) => {
    const { configuration, warnings } = await open();
    expect(configuration.geographic).toBe(geographic);
    expect(warnings.filter((warning) => warning.includes('coordinate system'))).toEqual(
      name ? [expect.stringContaining(`${name}" is not kept`)] : [],
    );
  });
});

describe('the shapes of a table', () => {
  test.each([
    ['a centroid', `name,geometry,outline\nLot,POINT (1 1),"${WKT}"`, 'Lot'],
    ['an envelope', `name,box,geom\nLot,"POLYGON ((0 0,2 0,2 1,0 1))","${WKT}"`, 'Lot'],
    ['a name that starts like WKT', `name,shape\nTriangle (old),"${WKT}"`, 'Triangle (old)'],
  ])('are found after %s', async (_, table, name) => {
    expect(summary(await read(table))).toEqual([[name, 1]]);
  });

  test('in well-known binary are refused with the way out', async () => {
    await expect(read('id,geom\n1,0103000020E610000001000000')).rejects.toThrow('ST_AsText');
  });
});

describe('annotation formats', () => {
  const documentOf = (list: Attribute[], geometry = TRIANGLE) =>
    createConfiguration({ regions: [createRegion({ id: 'a', attributes: list, geometry })] });

  test('COCO names the outlines that it repairs', () => {
    expect(write(documentOf([], [[[0, 0, 2, 2, 2, 0, 0, 2]]]), 'coco').warnings).toEqual([
      'The outline was repaired for COCO in 1 region: "a".',
    ]);
  });

  test('QuPath keeps a cell a cell, and names the values that become text', async () => {
    const cell = write(documentOf([{ name: 'objectType', value: 'cell' }]), 'qupath');
    expect([JSON.parse(cell.text).features[0].properties.objectType, cell.warnings]).toEqual(['cell', []]);
    expect(write(documentOf([{ name: 'seen', value: true }]), 'qupath').warnings[0]).toContain('written as text');
  });

  test('LabelMe keeps a group_id that is no number', async () => {
    const { text } = write(
      documentOf([{ name: 'group_id', value: 'g' }], [...TRIANGLE, [[5, 0, 7, 0, 7, 1]]]),
      'labelme',
    );
    const { configuration, warnings } = await read(text);
    expect([configuration.regions.map(attributes), warnings]).toEqual([[{ group_id: 'g' }], []]);
  });
});

test('a GeoPackage, a misspelt axis and content that is not bytes are refused by name', async () => {
  await expect(read('SQLite format 3\0')).rejects.toThrow('GeoPackage');
  await expect(read(WKT, { yAxis: 'UP' as never })).rejects.toThrow("'up' or 'down'");
  await expect(readDocument(new ArrayBuffer(3) as never)).rejects.toThrow('Uint8Array');
});

test.each([
  ['version-1.geojson', ['image', 'layer']],
  ['halves.topojson', ['image']],
  ['rooms.coco.json', ['layer']],
])('a choice that %s does not offer is named', async (file, ignored) => {
  const options = { image: 'room', layer: 'whole' };
  const { warnings } = await readSample(file, options);
  expect(warnings.filter((warning) => warning.startsWith('Ignored'))).toEqual(
    ignored.map((option) => `Ignored --${option} "${options[option]}": this format has no ${option}s to choose from.`),
  );
});
