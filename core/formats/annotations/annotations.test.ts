import { describe, expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../document/configuration.ts';
import { boxOf } from '../../geometry/box.ts';
import { combine } from '../../geometry/overlay.ts';
import { seededRandom } from '../../testing/random.ts';
import { caseCount, randomGeometry, rectangle } from '../../testing/regions.ts';
import { area, attributes, read, readSample, sampleText, summary, write } from '../testing/documents.ts';

const corners = ({ geometry }) => Object.values(boxOf(geometry)).map((value) => Number(value.toFixed(9)) + 0);
const ring = createRegion({
  id: 'ring',
  name: 'Ring',
  color: 'Red',
  hidden: true,
  attributes: [
    { name: 'wet', value: true },
    { name: 'depth', value: 2 },
  ],
  geometry: [[rectangle(0, 0, 9, 9), rectangle(1, 1, 3, 3), rectangle(5, 4, 7, 8)], [rectangle(10, 0, 11, 1)]],
});
const document = createConfiguration({ image: { file: 'a.png', width: 12, height: 10 }, regions: [ring] });

describe('LabelMe', () => {
  test('gives each kind of shape, and joins a group of one label', async () => {
    const result = await readSample('room.labelme.json');
    const [sofa, cushion, ball, , stain] = result.configuration.regions;
    expect(summary(result).map(([name]) => name)).toEqual(['sofa', 'cushion', 'ball', 'ball', 'stain']);
    expect(summary(result).map(([, size]) => size)).toEqual([108, 1, expect.closeTo(25 * Math.PI, 0), 50, 4]);
    expect(attributes(sofa)).toEqual({ group_id: 0, description: 'left half', worn: true });
    expect(attributes(cushion)).toEqual({ group_id: 0, checked_by: 'model' });
    expect(corners(ball)).toEqual([25, 25, 35, 35]);
    expect(corners(stain)).toEqual([7, 20, 10, 22]);
    expect(result.configuration).toMatchObject({
      yAxis: 'down',
      image: { file: '../photos/room.jpg', width: 50, height: 40 },
    });
    expect(result.warnings).toEqual(['Skipped 1 point: "nail".', 'Skipped 1 line: "cable".']);
  });

  test('joins a group whose number is in quotes, and whose label is spelt with other accents', async () => {
    const text = sampleText('room.labelme.json').replace('"sofa"', '"café"').replace('"sofa"', '"cafe\u0301"');
    const result = await read(text.replace(/("group_id": ?)0/g, '$1"0"'));
    expect(summary(result)[0]).toEqual(['café', 108]);
    expect(attributes(result.configuration.regions[0]).group_id).toBe(0);
  });

  test('reads back what it wrote', async () => {
    const { configuration } = await readSample('room.labelme.json');
    const again = (await read(write(configuration, 'labelme').text)).configuration;
    const facts = (region) => [region.id, region.name, region.geometry, attributes(region)];
    expect(again.regions.map(facts)).toEqual(configuration.regions.map(facts));
    expect(again.image).toEqual(configuration.image);
  });

  test('holds holes as cuts, which cover the right area with or without our key', async () => {
    const { text, warnings } = write(document, 'labelme');
    expect(warnings).toEqual([expect.stringContaining('a cut of no width, in 1 region: "Ring"')]);
    const [region] = (await read(text)).configuration.regions;
    expect(region).toMatchObject({ id: 'ring', color: 'Red', hidden: true });
    expect(region.geometry.map((polygon) => polygon.length)).toEqual([3, 1]);
    expect(summary(await read(text.replaceAll('cardirect', 'other')))).toEqual([['Ring', 70]]);
  });

  test('holds thousands of holes, each cut joined to the hole before', async () => {
    const holes = Array.from({ length: 5000 }, (_, i) => rectangle(2 * i + 1, 1, 2 * i + 2, 2));
    const regions = [createRegion({ id: 'a', geometry: [[rectangle(0, 0, 10_001, 3), ...holes]] })];
    const [region] = (await read(write(createConfiguration({ regions }), 'labelme').text)).configuration.regions;
    expect([region.geometry[0].length, area(region)]).toEqual([5001, 30_003 - 5000]);
  });

  test('holds any geometry', async () => {
    const random = seededRandom(4);
    for (let i = 0; i < caseCount(200); i++) {
      const geometry = randomGeometry(random);
      const { text } = write(createConfiguration({ regions: [createRegion({ id: 'a', geometry })] }), 'labelme');
      for (const variant of [text, text.replaceAll('keyholes', 'other')]) {
        const back = (await read(variant)).configuration.regions.flatMap((region) => region.geometry);
        expect(area({ geometry: combine('xor', [geometry, back]) })).toBeCloseTo(0, 9);
      }
    }
  });

  test('keeps regions of one name and group apart', async () => {
    const regions = ['a', 'b'].map((id) => ({ ...ring, id, attributes: [{ name: 'group_id', value: 1 }] }));
    expect(summary(await read(write({ ...document, regions }, 'labelme').text))).toHaveLength(2);
  });
});

describe('COCO', () => {
  test('reads the same with its numbers in quotes', async () => {
    const text = sampleText('rooms.coco.json');
    const options = { image: 'room' };
    expect(await read(text.replace(/("(?:iscrowd|\w*id|width|height)": ?)(\d+)/g, '$1"$2"'), options)).toEqual(
      await read(text, options),
    );
  });

  test('lists its images until one is chosen', async () => {
    await expect(readSample('rooms.coco.json')).rejects.toMatchObject({
      option: 'image',
      message: 'rooms.coco.json: The file annotates 2 images. Choose one with --image: "day/room.jpg", "hall.jpg".',
      choices: [{ value: 'day/room.jpg', detail: '2 shapes' }, { value: 'hall.jpg' }],
    });
    await expect(readSample('rooms.coco.json', { image: 'attic' })).rejects.toThrow(
      'No image in the file is called "attic"',
    );
  });

  test.each(['day/room.jpg', 'day\\room.jpg', 'room.jpg', 'ROOM', '0'])('finds the image %s', async (image) => {
    expect((await readSample('rooms.coco.json', { image })).configuration.image).toEqual({
      file: 'day/room.jpg',
      width: 4,
      height: 3,
    });
  });

  test('tells images of one name apart', async () => {
    const text = sampleText('rooms.coco.json').replace('day/room', 'hall');
    const { choices } = await read(text, { image: 'hall.jpg' }).catch((error) => error);
    expect(choices.map(({ value }) => value)).toEqual(['hall.jpg#0', 'hall.jpg#7']);
    expect((await read(text, { image: 'hall.jpg#7' })).configuration.image.width).toBe(10);
  });

  test('gives polygons, boxes and both kinds of RLE, which go down the columns', async () => {
    const [sofa, crowd] = (await readSample('rooms.coco.json', { image: 'room' })).configuration.regions;
    expect([area(sofa), attributes(sofa)]).toEqual([2.5, { supercategory: 'furniture', iscrowd: 0, worn: true }]);
    const pixels = [[rectangle(1, 1, 2, 3)], [rectangle(2, 0, 3, 2)]];
    expect(combine('xor', [crowd.geometry, pixels])).toEqual([]);
    const hall = await readSample('rooms.coco.json', { image: 'hall' });
    expect(hall.configuration.regions.map(corners).map(String)).toEqual(['0,0,5,10', '1,2,4,6']);
    expect(hall.warnings).toEqual(['Skipped 1 keypoint list: "sofa".']);
  });

  test('reads a result file', async () => {
    const result = await read([{ image_id: 3, category_id: 18, bbox: [0, 0, 2, 2], score: 0.9 }]);
    expect([summary(result), attributes(result.configuration.regions[0])]).toEqual([[['18', 4]], { score: 0.9 }]);
  });

  test('refuses runs that do not fill the image', async () => {
    const text = sampleText('rooms.coco.json').replace('[4,4,4]', '[4,4]');
    await expect(read(text, { image: 'room' })).rejects.toThrow(
      'annotation "2" add up to 8 pixels, but its size is 12',
    );
  });

  test('holds holes as RLE, and says when that rounds them', async () => {
    const { text, warnings } = write(document, 'coco');
    expect(warnings).toEqual([]);
    expect(JSON.parse(text).annotations).toMatchObject([
      { segmentation: { size: [10, 12] }, area: 70, bbox: [0, 0, 11, 9], iscrowd: 0 },
    ]);
    const [region] = (await read(text)).configuration.regions;
    expect(region).toMatchObject({ id: 'ring', name: 'Ring', color: 'Red', hidden: true });
    expect(attributes(region)).toMatchObject({ wet: true, depth: 2 });
    expect(combine('xor', [region.geometry, ring.geometry])).toEqual([]);
    const slanted = { ...ring, geometry: [[rectangle(0, 0, 9, 9), [1, 1, 5, 1, 5, 5]]] };
    expect(write({ ...document, regions: [slanted] }, 'coco').warnings[0]).toContain('rounded');
  });
});

test.each(['labelme', 'coco', 'qupath'] as const)('a map written as %s keeps north at the top', async (format) => {
  const regions = [-20, -40].map((y) => createRegion({ id: `at ${y}`, geometry: [[rectangle(-5, y, 5, y + 10)]] }));
  const { text, warnings } = write(createConfiguration({ yAxis: 'up', geographic: true, regions }), format);
  const { configuration } = await read(text);
  expect(warnings[0]).toContain('x becomes (x + 5) * 128, and y becomes (-10 - y) * 128');
  expect(configuration.yAxis).toBe('down');
  expect(configuration.regions.map(corners).map(String)).toEqual(['0,0,1280,1280', '0,2560,1280,3840']);
});

describe('VIA', () => {
  test('finds the label, and unpacks checkboxes', async () => {
    const result = await readSample('room.via.json');
    const { regions, image } = result.configuration;
    expect(regions.map(({ name }) => name)).toEqual(['sofa', 'rug', 'vase']);
    expect(regions.map(corners).map(String)).toEqual(['1,2,4,6', '0,0,4,4', '18,10,22,30']);
    expect([image.file, attributes(regions[0])]).toEqual(['photos/room.jpg', { state_worn: true, thing: 'sofa' }]);
    expect(result.warnings).toEqual(['Skipped 1 point: "nail".', 'Skipped 1 image attribute: "caption".']);
  });

  test('refuses an angle that is no number', async () => {
    await expect(read(sampleText('room.via.json').replace(/"theta": ?[\d.]+/, '"theta":"n/a"'))).rejects.toThrow(
      'has no number theta',
    );
  });

  test('reads an export of version 1', async () => {
    const [[key, entry]] = Object.entries<{ regions: [] }>(JSON.parse(sampleText('room.via.json'))._via_img_metadata);
    expect(summary(await read({ [key]: { ...entry, regions: { ...entry.regions } } }))).toEqual(
      summary(await readSample('room.via.json')),
    );
  });
});

describe('CVAT', () => {
  test('gives turned boxes, groups, colours and masks, which go along the rows', async () => {
    const result = await readSample('rooms.cvat.xml', { image: 'room.jpg' });
    const [sofa, stain] = result.configuration.regions;
    expect([sofa.color, area(sofa), corners(sofa)]).toEqual(['#aa0000', expect.closeTo(28), [4, 0, 24, 10]]);
    expect(attributes(sofa)).toEqual({ group_id: 2, occluded: 1, worn: true });
    expect(combine('xor', [stain.geometry, [[rectangle(7, 20, 10, 21)], [rectangle(7, 21, 8, 22)]]])).toEqual([]);
    expect(result.configuration.image).toEqual({ file: 'room.jpg', width: 50, height: 40 });
    expect(result.warnings).toEqual(['Skipped 1 line: "cable".', 'Skipped 1 tag: "indoors".']);
  });

  test('offers the frames of a video as images', async () => {
    const box = (frame, outside) =>
      `<box frame="${frame}" outside="${outside}" xtl="0" ytl="0" xbr="${frame}" ybr="1"/>`;
    const text = `<annotations><track id="4" label="car">${box(2, 0)}${box(3, 0)}${box(4, 1)}</track></annotations>`;
    await expect(read(text)).rejects.toThrow('"frame_000002", "frame_000003".');
    expect(summary(await read(text, { image: '3' }))).toEqual([['car', 3]]);
  });
});

test('Pascal VOC counts pixels from 1, unless its numbers show otherwise', async () => {
  const { configuration } = await readSample('room.voc.xml', { file: 'VOC/Annotations/room.xml' });
  expect(configuration.regions.map(corners).map(String)).toEqual(['0,0,50,40', '4,4,5,6']);
  expect(configuration.regions.map(attributes)).toEqual([{ pose: 'Left', difficult: 0 }, { part_of: 'person' }]);
  expect(configuration.image).toEqual({ file: '../JPEGImages/room.jpg', width: 50, height: 40 });
  const fractional = await read(sampleText('room.voc.xml').replace('<xmin>1<', '<xmin>1.5<'));
  expect(corners(fractional.configuration.regions[0])).toEqual([1.5, 1, 50, 40]);
});
