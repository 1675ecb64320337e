import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findRegion } from '../document/configuration.ts';
import { geometryWarnings, problemsOf } from '../document/problems.ts';
import { prepare } from '../geometry/prepared.ts';
import { topology } from '../relations/topology.ts';
import { hasShared, sharedPath } from '../testing/shared.ts';
import { relationsToStore } from './stored-relations.ts';
import { area, attributes, read, summary } from './testing/documents.ts';

const bytesOf = (name) => readFileSync(sharedPath(`files/${name}`));
const open = (name, options = {}) => read(bytesOf(name), { file: name, ...options });
const faulty = (configuration) =>
  new Set(
    [...problemsOf(configuration)].filter(({ problem }) => problem.severity === 'fault').map(({ region }) => region),
  );

async function everyImage(name) {
  const choices = await open(name).then(
    () => [{}],
    (error) => error.choices,
  );
  return Promise.all(choices.map(({ value }) => open(name, { image: value })));
}

describe.skipIf(!hasShared)('files that other tools wrote', () => {
  test('LabelMe', async () => {
    const primitives = await open('labelme/primitives.json');
    const shapes = JSON.parse(String(bytesOf('labelme/primitives.json'))).shapes;
    const closed = shapes.filter(({ shape_type }) => !/point|line/.test(shape_type));
    expect(
      summary(primitives)
        .filter(([, size]) => size > 0)
        .map(([name]) => name),
    ).toEqual(closed.map(({ label }) => label));
    expect(primitives.warnings.join()).toMatch(/point.*line|line.*point/);

    const { configuration } = await open('labelme/2011_000006.json');
    expect(findRegion(configuration, 'sofa').geometry).toHaveLength(4);
    expect(faulty(configuration).size).toBe(2);
    expect((await open('labelme/apc2016_obj3.json')).configuration.image.data).toMatch(/^\/9j\//);
  });

  test('COCO masks have their stated areas', async () => {
    const { annotations } = JSON.parse(String(bytesOf('coco/stuff_examples.json')));
    const results = await everyImage('coco/stuff_examples.json');
    const regions = results.flatMap(({ configuration }) => configuration.regions);
    expect(regions.map(area)).toEqual(annotations.map((annotation) => annotation.area));
    expect(results.map(({ configuration }) => faulty(configuration).size)).toEqual([0, 0]);
    expect(summary(await open('coco/instances_val.json')).every(([, size]) => size > 0)).toBe(true);
  });

  test('VIA', async () => {
    const [{ configuration }] = await everyImage('via/via_bbox.json');
    expect([configuration.regions[0].name, attributes(configuration.regions[0]).qualities_is_rotated]).toEqual([
      'z',
      true,
    ]);
    expect(summary((await everyImage('via/unit_test_annotation2.json'))[0])).toContainEqual([
      "rectangle 'black'",
      127 * 113,
    ]);
  });

  test('CVAT', async () => {
    const results = await everyImage('cvat/annotations.xml');
    const regions = results.flatMap(({ configuration }) => configuration.regions);
    expect(results).toHaveLength(4);
    expect(regions).toHaveLength(String(bytesOf('cvat/annotations.xml')).match(/<(box|polygon|ellipse) /g).length);
    expect(regions.every((region) => /^#[\da-f]{6}$/.test(region.color) && area(region) > 0)).toBe(true);
  });

  test('Pascal VOC', async () => {
    expect(Object.fromEntries(summary(await open('voc/2007_000063.xml')))).toEqual({
      dog: 257 * 161,
      chair: 354 * 375,
    });
    const mask = await open('voc/2007_000063.png');
    expect(mask.configuration.regions).toHaveLength(2);
    expect(mask.warnings).toEqual([expect.stringContaining('index 255')]);
  });

  test('QuPath', async () => {
    expect(await open('qupath/TD_01_verysmall_mIF.geojson')).toMatchObject({
      format: 'qupath',
      configuration: { yAxis: 'down' },
    });
  });

  test.each([
    ['ring-of-two-polygons.xml', 'S:SW:W:NW:N:NE:E:SE', '12.5 12.5 12.5 12.5 0 12.5 12.5 12.5 12.5', 0],
    ['utf16.xml', 'N', '0 100 0 0 0 0 0 0 0', 0],
    ['windows-1253.xml', 'N', '0 100 0 0 0 0 0 0 0', 0],
    ['bow-tie.geojson', 'B:W', '0 0 0 50 50 0 0 0 0', 1],
    ['antimeridian.geojson', 'W:E', '0 0 0 50 0 50 0 0 0', 1],
    ['rotated.json', 'N', '0 100 0 0 0 0 0 0 0', 0],
  ])('%s: the first region is %s of the second', async (name, type, percentages, warnings) => {
    const { configuration } = await open(`awkward/${name}`);
    expect(relationsToStore(configuration).next().value).toMatchObject({ type, percentages });
    expect(geometryWarnings(configuration)).toHaveLength(warnings);
  });

  test('awkward text and paths', async () => {
    for (const name of ['utf16.xml', 'windows-1253.xml']) {
      expect((await open(`awkward/${name}`)).configuration.regions).toMatchObject([
        { id: '007', name: 'Αττική' },
        { name: 'Κρήτη' },
      ]);
    }
    expect(summary(await open('awkward/formula-name.xml')).map(([name]) => name)).toEqual([
      '=1+1',
      '<b>Crète</b>, "A"',
    ]);
    expect((await open('awkward/rotated.json')).configuration.image.file).toBe('../awkward/rotated.jpg');
    await expect(open('awkward/truncated.xml')).rejects.toThrow('truncated.xml, line 4');
    const { configuration } = await open('awkward/ring-of-two-polygons.xml');
    const [ring, core] = configuration.regions.map(({ geometry }) => prepare(geometry, configuration));
    expect(topology(ring, core)).toBe('meet');
  });
});
