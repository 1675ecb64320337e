import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../core/document/configuration.ts';
import { WRITABLE_FORMATS } from '../core/formats/table.ts';
import { toJsts } from '../core/testing/jsts.ts';
import { gridMap, namesOf, png, square, TWO_SQUARES } from '../host/testing/sandbox.ts';
import { runCardirect } from './testing/cardirect.ts';
import { createTerminal, csvRecords, featureCollection } from './testing/terminal.ts';

const areasOf = ({ regions }) => regions.map(({ geometry }) => toJsts(geometry).getArea());
const line = (...coordinates) => ({ type: 'LineString', coordinates });

test('convert goes by the extension, and a round trip keeps every bit', async () => {
  const { run, writeMap, readMap, read } = createTerminal();
  const region = createRegion({
    id: '007',
    name: 'é <&>',
    attributes: [{ name: 'rank', value: 2 }],
    geometry: [[[-0, 0.1 + 0.2, 9, 1e-7, 5, 7]]],
  });
  writeMap('map.xml', createConfiguration({ regions: [region] }));
  expect(await run('convert map.xml MAP.GeoJSON')).toEqual({ status: 0, out: '', err: '' });
  expect(JSON.parse(read('MAP.GeoJSON')).features).toMatchObject([{ id: '007', properties: { rank: 2 } }]);
  await run('convert MAP.GeoJSON back.xml');
  expect(await readMap('back.xml')).toMatchObject({ yAxis: 'down', regions: [region] });
});

test.each(WRITABLE_FORMATS)('convert --to %s writes what reads back with the same relations', async (format) => {
  const { run } = createTerminal();
  const { out } = await run(`convert map.xml - --to ${format}`);
  const rows = csvRecords((await run('relations - --topology', out)).out);
  expect(rows).toMatchObject([{ primary: 'West', relation: 'W', topology: 'meet' }, { relation: 'E' }]);
});

test('convert stores relations up to 200 regions, or as asked', async () => {
  const { run, writeMap } = createTerminal();
  writeMap('large.xml', gridMap(15));
  const stored = async (call) => (await run(`convert ${call} --to xml`)).out.split('<Relation ').length - 1;
  const calls = ['map.xml -', 'map.xml - --relations none', 'large.xml -', 'large.xml - --relations all'];
  expect(await Promise.all(calls.map(stored))).toEqual([2, 0, 0, 225 * 224]);
});

test('convert changes an outline only with --repair, which may work in place', async () => {
  const { run, writeMap, readMap } = createTerminal();
  const regions = [createRegion({ id: 'tie', geometry: [[[0, 0, 4, 4, 4, 0, 0, 4]]] }), square('ok', '', 9, 9)];
  writeMap('map.xml', createConfiguration({ regions }));
  await run('convert map.xml copy.xml');
  expect((await readMap('copy.xml')).regions).toEqual(regions);
  expect((await run('convert copy.xml copy.xml --repair')).err).toBe('Repaired 1 of 2 regions.\n');
  expect(areasOf(await readMap('copy.xml'))).toEqual([8, 100]);
  expect((await run('validate copy.xml')).status).toBe(0);
});

test('convert keeps the image link right in another folder', async () => {
  const { run, write, writeMap, readMap, path } = createTerminal();
  writeMap('map.xml', { ...TWO_SQUARES, image: { file: 'scan.png' } });
  write('scan.png', png());
  mkdirSync(path('out'));
  await run('convert map.xml out/map.xml');
  expect((await readMap('out/map.xml')).image.file).toBe('../scan.png');
});

test('a failed convert leaves its target alone', async () => {
  const box = createTerminal();
  box.writeMap('large.xml', gridMap(10));
  box.write('broken.xml', '<Image>\n<Region>');
  const before = box.read('map.xml');
  expect(await box.run('convert broken.xml map.xml')).toMatchObject({
    status: 1,
    err: expect.stringMatching(/broken\.xml, line 2/),
  });
  const full = await runCardirect(['convert', 'large.xml', 'map.xml'], { ...box, fileBlocks: 8 });
  expect([full.status, full.err]).toEqual([1, expect.stringMatching(/^error: map\.xml: Cannot be written: [^\n]+\n$/)]);
  expect([box.read('map.xml'), readdirSync(box.folder)]).toEqual([before, ['broken.xml', 'large.xml', 'map.xml']]);
});

test('no result takes the place of the file that it came from', async () => {
  const { run, write, read } = createTerminal();
  write('mixed.json', featureCollection({ road: line([0, 0], [1, 1]) }));
  const before = ['map.xml', 'mixed.json'].map(read);
  const calls = {
    'relations map.xml -o ./map.xml': 2,
    'combine map.xml union w e -o map.xml': 2,
    'extract mixed.json --rejected mixed.json': 2,
    'extract mixed.json --rejected a.json -o a.json': 2,
    'convert map.xml map.xml --to geojson': 1,
    'convert mixed.json mixed.json': 1,
  };
  for (const [call, status] of Object.entries(calls)) expect((await run(call)).status, call).toBe(status);
  expect(['map.xml', 'mixed.json'].map(read)).toEqual(before);
});

test('extract makes a region of crossing lines, and hands back their loose ends', async () => {
  const { run, write, read, readMap } = createTerminal();
  const [a, b, c, d] = [line([-1, 0], [4, 0]), line([4, 0], [4, 3]), line([4, 3], [0, 3]), line([0, 3], [0, 0])];
  write('lines.json', featureCollection({ a, b, c, d }));
  expect((await run('extract lines.json -o region.xml')).err).toContain('rejected: 1.');
  expect(areasOf(await readMap('region.xml'))).toEqual([12]);
  const { out, err } = await run('extract lines.json --rejected ends.json');
  expect([JSON.parse(out).features.length, err]).toEqual([1, '']);
  expect(JSON.parse(read('ends.json')).features.map(({ geometry }) => geometry)).toEqual([line([-1, 0], [0, 0])]);
  expect(JSON.parse((await run('extract -', featureCollection({ a, b }))).out).features).toEqual([]);
});

test('combine does the four operations on any number of regions', async () => {
  const { run, writeMap, readMap } = createTerminal();
  writeMap('map.xml', createConfiguration({ regions: [0, 4, 8].map((x) => square(`at${x}`, `At ${x}`, x, 0)) }));
  for (const [operation, area] of Object.entries({ union: 180, intersection: 20, difference: 40, xor: 100 })) {
    await run(['combine', 'map.xml', operation, 'At 0', 'at4', 'at8', '-o', 'result.xml']);
    expect(areasOf(await readMap('result.xml')), operation).toEqual([area]);
  }
  const { status, out, err } = await run('combine map.xml difference at0 at0');
  expect([status, JSON.parse(out).features, err]).toEqual([0, [], expect.stringContaining('Nothing is left')]);
});

test('detect finds the two halves of an image', async () => {
  const { run, write, readMap } = createTerminal();
  const data = Uint8Array.from({ length: 3 * 80 * 60 }, (_, i) => (i % 3 === (i < 3 * 80 * 30 ? 0 : 2) ? 220 : 20));
  write('flag.png', encode({ width: 80, height: 60, channels: 3, data }));
  await run('detect flag.png -o flag.xml');
  expect(areasOf(await readMap('flag.xml'))).toEqual([2400, 2400]);
  const { out } = await run(['query', '-', 'x N y', '--count'], (await run('detect flag.png')).out);
  expect(out).toBe('1\n');
});

test('the options for reading settle what a file leaves open', async () => {
  const { run, write, read, readMap, path } = createTerminal();
  await run('convert map.xml map.json');
  write('greek.json', Buffer.from(read('map.json').replace('"name":"West"', '"label":"\xc1\xf4\xf4"'), 'latin1'));
  expect(await run('convert greek.json greek.xml')).toMatchObject({
    status: 1,
    err: expect.stringMatching(/--encoding "windows-1253"/),
  });
  expect(existsSync(path('greek.xml'))).toBe(false);
  await run('convert greek.json greek.xml --encoding windows-1253 --name-field label');
  expect(namesOf(await readMap('greek.xml'))[0]).toBe('Αττ');

  const images = [1, 2].map((id) => ({ id, file_name: `p${id}.png`, width: 9, height: 9 }));
  const annotations = [1, 2].map((id) => ({ id, image_id: id, category_id: 1, segmentation: [[0, 0, 4, 0, 0, id]] }));
  write('coco.json', JSON.stringify({ images, annotations, categories: [{ id: 1, name: 'sail' }] }));
  expect((await run('convert coco.json one.xml')).err).toMatch(/--image "p1.png".*\n.*--image "p2.png"/);
  await run('convert coco.json one.xml --image p2.png');
  expect(areasOf(await readMap('one.xml'))).toEqual([4]);
});
