import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  attributes,
  isInstalled,
  read,
  readSample,
  samplePath,
  sampleText,
  scratchFolder,
  summary,
  write,
} from '../testing/documents.ts';

const areas = (result) => Object.fromEntries(summary(result));

describe('TopoJSON', () => {
  test('gives its first object, and names the others', async () => {
    const result = await readSample('halves.topojson');
    expect(areas(result)).toEqual({ West: 2, East: 4 });
    expect(result.configuration.regions[0]).toMatchObject({
      id: 'w',
      geometry: [[[101, 10, 101, 12, 100, 12, 100, 10]]],
    });
    expect(result.warnings).toEqual([
      'Read the layer "halves". Choose another with --layer: "whole".',
      'Skipped 1 point: "Well".',
    ]);
    expect(areas(await readSample('halves.topojson', { layer: 'whole' }))).toEqual({ '': 6 });
    await expect(readSample('halves.topojson', { layer: 'all' })).rejects.toThrow('The layers are "halves", "whole"');
  });

  test('with a missing arc is refused', async () => {
    await expect(read(sampleText('halves.topojson').replace('[[0,1]]', '[[0,9]]'))).rejects.toThrow(
      'Geometry 1 refers to arcs that are missing',
    );
  });

  test('reads the same with numbers in quotes and types in small letters, and refuses a blank scale', async () => {
    const text = sampleText('halves.topojson');
    const typed = text.replace(/(?<=[[,])-?[\d.]+/g, '"$&"').replace(/"type":"\w+"/g, (type) => type.toLowerCase());
    expect(await read(typed)).toEqual(await read(text));
    await expect(read(text.replace('0.5', 'null'))).rejects.toThrow('The transform has [null,2] where');
  });

  test('of the US counties is geographic', async () => {
    const { configuration } = await read(
      readFileSync(new URL('../../../node_modules/us-atlas/counties-10m.json', import.meta.url)),
    );
    expect([configuration.regions.length, configuration.geographic]).toEqual([3231, true]);
  });
});

describe('KML', () => {
  test('keeps names, styles, folders and data', async () => {
    const result = await readSample('parcels.kml');
    expect(areas(result)).toEqual({ Crète: 101, 'Field, lower': 50 });
    expect(result.configuration).toMatchObject({
      name: 'Parcels',
      yAxis: 'up',
      regions: [{ id: 'a', color: '#ff8000' }, { color: '' }],
    });
    expect(result.configuration.regions.map(attributes)).toEqual([
      { description: '<b>Olives & vines</b>', folder: 'North', rent: 1250.5 },
      { code: '012' },
    ]);
    expect(result.warnings).toEqual([
      'Skipped 1 point: "Well".',
      'Skipped 1 line: "Path".',
      'Skipped 1 network link: "More".',
      'Skipped the heights or measures of 1 shape: "Crète".',
    ]);
  });

  test('reads the same from a KMZ archive', async () => {
    const kml = readFileSync(samplePath('parcels.kml'));
    expect(await read(zipSync({ 'doc.kml': kml }))).toEqual(await read(kml));
  });

  test('names the fields that it does not read', async () => {
    const { warnings } = await read(sampleText('parcels.kml').replace('<Polygon>', '<TimeSpan/><Polygon>'));
    expect(warnings).toContain('Skipped 1 placemark field: "TimeSpan".');
  });

  test('with decimal commas is refused', async () => {
    await expect(read(sampleText('parcels.kml').replace('2,2 4,2', '2,5,2,5 4,2'))).rejects.toThrow(
      'line 17, column 38: In <coordinates>, "2,5,2,5" is not',
    );
  });
});

describe('Shapefile', () => {
  const files = Object.fromEntries(
    ['shp', 'dbf', 'cpg'].map((type) => [`lakes.${type}`, readFileSync(samplePath(`lakes.${type}`))]),
  );
  const open = (changes = {}, options = {}) => {
    const changed = { ...files, ...changes };
    return read(changed['lakes.shp'], { file: 'C:\\maps\\lakes.shp', sibling: (name) => changed[name], ...options });
  };
  const patched = (name, at, byte) => ({ [name]: Uint8Array.from(files[name]).with(at, byte) });

  test('gives a pond on an island in a lake to the island', async () => {
    const result = await open();
    expect(areas(result)).toEqual({ Crète: 68, 'Field €': 25 });
    expect(result.configuration.regions[0].geometry.map((polygon) => polygon.length)).toEqual([2, 2]);
    expect(attributes(result.configuration.regions[0])).toMatchObject({ id: 'a', rent: 1250.5, since: '2020-01-31' });
    expect(attributes(result.configuration.regions[1])).not.toHaveProperty('rent');
  });

  test('reads the same zipped, in a folder, in capitals and beside what macOS adds', async () => {
    const entries = Object.entries(files).map(([name, bytes]) => [`maps/${name.toUpperCase()}`, bytes]);
    expect(await read(zipSync({ '__MACOSX/maps/._a.shp': new Uint8Array(4), ...Object.fromEntries(entries) }))).toEqual(
      await open(),
    );
  });

  test('in an archive with one bit changed is refused', async () => {
    const zip = Buffer.from(zipSync(files, { level: 0 }));
    zip[zip.indexOf(files['lakes.shp']) + 200] ^= 1;
    await expect(read(zip)).rejects.toThrow('The archive is damaged within "lakes.shp"');
  });

  test('takes its code page from the option, the .cpg or the table, and otherwise asks', async () => {
    const bare = { 'lakes.cpg': undefined };
    await expect(open(bare)).rejects.toThrow(
      'lakes.dbf: The text is not valid UTF-8. Name its encoding with --encoding',
    );
    expect(areas(await open({ ...bare, ...patched('lakes.dbf', 29, 0x57) }))).toHaveProperty('Crète');
    expect(areas(await open({}, { encoding: '1250' }))).toHaveProperty('Crčte');
  });

  test('reads a .cpg with the number that Windows gives to ISO 8859, and passes over one that says "System"', async () => {
    expect(areas(await open({ 'lakes.cpg': Buffer.from('28592') }))).toHaveProperty('Crčte');
    const system = { 'lakes.cpg': Buffer.from('System\r\n') };
    expect(areas(await open({ ...system, ...patched('lakes.dbf', 29, 0x57) }))).toHaveProperty('Crète');
  });

  test('says what is missing, deleted or not kept', async () => {
    expect((await open({ 'lakes.dbf': undefined })).warnings[0]).toContain('"lakes.dbf" is not beside the file');
    const deleted = await open(patched('lakes.dbf', files['lakes.dbf'].readUint16LE(8), 0x2a));
    expect([areas(deleted), deleted.warnings]).toEqual([{ 'Field €': 25 }, ['Skipped 1 deleted record.']]);
    const projected = await open({ 'lakes.prj': Buffer.from('PROJCS["Greek_Grid",GEOGCS[]]') });
    expect([projected.configuration.geographic, projected.warnings[0]]).toEqual([
      false,
      expect.stringContaining('"Greek_Grid" is not kept'),
    ]);
  });

  test('is refused when cut short or paired with another table', async () => {
    await expect(open({ 'lakes.shp': files['lakes.shp'].subarray(0, 200) })).rejects.toThrow('cut short');
    await expect(open(patched('lakes.dbf', 4, 1))).rejects.toThrow('2 shapes but 1 rows');
    await expect(open(patched('lakes.shp', 103, 50))).rejects.toThrow('Open the .shp file');
    await expect(read(files['lakes.dbf'], { file: 'lakes.dbf' })).rejects.toThrow('.shp');
  });
});

describe.skipIf(!isInstalled('ogrinfo'))('GDAL', () => {
  test.each(['geojson', 'csv', 'qupath'] as const)('reads our %s', async (format) => {
    const file = join(scratchFolder(), format === 'csv' ? 'out.csv' : 'out.geojson');
    writeFileSync(file, write((await readSample('parcels.csv', { yAxis: 'down' })).configuration, format).text);
    const report = execFileSync('ogrinfo', ['-ro', '-al', file], { encoding: 'utf8' });
    expect(report).toContain('Feature Count: 2');
    expect(report).toContain('name (String) = Crète');
    expect(report).toMatch(/^ {2}MULTIPOLYGON \(\(\(0 20,5 20,5 30,0 20\)\),\(\(15 20/m);
  });

  test.each([
    ['out.shp', '-dim', 'XYZM'],
    ['out.kml', '-f', 'KML'],
  ])('writes %s, and we read it', async (name, ...flags) => {
    const folder = scratchFolder();
    const source = await readSample('parcels.csv');
    writeFileSync(join(folder, 'in.geojson'), write(source.configuration, 'geojson').text);
    execFileSync('ogr2ogr', [...flags, name, 'in.geojson'], { cwd: folder, stdio: 'pipe' });
    const sibling = (file) => (existsSync(join(folder, file)) ? readFileSync(join(folder, file)) : undefined);
    expect(summary(await read(sibling(name), { file: name, sibling }))).toEqual(summary(source));
  });
});
