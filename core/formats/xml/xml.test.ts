import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../document/configuration.ts';
import { seededRandom } from '../../testing/random.ts';
import { caseCount, rectangle } from '../../testing/regions.ts';
import { wrongRelations } from '../stored-relations.ts';
import { isInstalled, read, readSample, sampleText, scratchFolder, summary, write } from '../testing/documents.ts';
import { awkwardDocument } from '../testing/random-documents.ts';

const SCHEMA = fileURLToPath(new URL('../../../docs/cardirect.xsd', import.meta.url));
const TRIANGLE = '<Polygon><Edge x="0" y="0"/><Edge x="2" y="0"/><Edge x="2" y="1"/></Polygon>';
const sample = sampleText('version-1.xml');

function row(count) {
  const regions = Array.from({ length: count }, (_, i) =>
    createRegion({ id: `r${i}`, name: `é ${i}`, geometry: [[rectangle(i, 0, i + 1, 1)]] }),
  );
  return createConfiguration({ regions });
}

describe('version 1', () => {
  test('the frozen sample opens whole', async () => {
    const { configuration, warnings, format } = await readSample('version-1.xml');
    expect([format, warnings]).toEqual(['xml', []]);
    expect(configuration).toEqual({
      id: 'isles',
      name: 'Two isles & a lake',
      image: { file: 'maps/isles.png', width: 40, height: 30, data: 'R0lGODlh' },
      yAxis: 'down',
      geographic: false,
      regions: [
        {
          id: '007',
          name: 'Αττική',
          color: 'Blue',
          locked: true,
          attributes: [
            { name: 'alliance', value: 'Athenian' },
            { name: 'code', value: '007' },
            { name: 'ships', value: 300 },
            { name: 'walled', value: true },
            { name: 'ports', value: ['Piraeus', { depth: 1.5 }, null] },
          ],
          geometry: [[rectangle(0, 0, 10, 10), rectangle(2, 2, 4, 4)]],
        },
        {
          id: 'b',
          name: 'Crète\n<south>',
          color: '#ff0000',
          hidden: true,
          attributes: [{ name: 'bell', value: '\u0007 \\u0007' }],
          geometry: [[[0, 20, 5, 20, 5, 30]], [[15, 20, 20, 20, 20, 30]]],
        },
      ],
      queries: [{ name: 'Large', text: '{ x | area(x) > 60,\n  x != "b" }' }],
    });
    expect(write(configuration, 'xml').text).toBe(sample);
  });

  test('any document survives a round trip, bit for bit', async () => {
    const random = seededRandom(1);
    for (let i = 0; i < caseCount(150); i++) {
      const configuration = awkwardDocument(random);
      const result = await read(write(configuration, 'xml').text, { storedRelations: true });
      expect(result.configuration).toEqual(configuration);
      expect(result.warnings).toEqual([]);
      expect(wrongRelations(result.configuration, result.storedRelations)).toEqual([]);
    }
  });

  test('so does one that is parsed in many pieces', async () => {
    const { regions } = row(1500);
    const ring = Array.from({ length: 20_000 }, (_, i) => Math.sin(i));
    const large = createRegion({ id: 'large', geometry: [[ring, ring], [ring]] });
    const configuration = createConfiguration({
      regions: [...regions.slice(0, 700), large, ...regions.slice(700)],
      queries: [{ name: 'long', text: 'a < b & '.repeat(20_000) }],
      image: { data: 'QUJD'.repeat(50_000) },
    });
    const { text } = write(configuration, 'xml');
    expect((await read(text)).configuration).toEqual(configuration);
    expect((await read(text.replaceAll('"/>', '" />'))).configuration).toEqual(configuration);
    const broken = text.replace('x="1400"', 'x="east"');
    const line = broken.slice(0, broken.indexOf('"east"')).split('\n').length;
    await expect(read(broken)).rejects.toThrow(`in, line ${line}, column 7: The x of <Edge>, "east", is not a number.`);
  });

  test.skipIf(!isInstalled('xmllint'))('what we write passes the schema under xmllint', () => {
    const folder = scratchFolder();
    const random = seededRandom(2);
    const texts = [sample, ...Array.from({ length: 40 }, () => write(awkwardDocument(random), 'xml').text)];
    const check = (contents) => {
      const files = contents.map((text, i) => (writeFileSync(join(folder, `${i}.xml`), text), `${i}.xml`));
      return spawnSync('xmllint', ['--noout', '--schema', SCHEMA, ...files], { cwd: folder, encoding: 'utf8' });
    };
    const { status, stderr } = check(texts);
    expect(status, stderr).toBe(0);
    expect(check([sample.replace('S:SE', 'south')]).status).not.toBe(0);
  });

  test('only Region, Polygon and Edge are needed', async () => {
    const { configuration } = await read(`<Image><Region>${TRIANGLE}</Region></Image>`);
    expect(configuration).toEqual(
      createConfiguration({ regions: [createRegion({ id: 'r1', geometry: [[[0, 0, 2, 0, 2, 1]]] })] }),
    );
  });

  test('a map is geographic if it fits, unless the file says otherwise', async () => {
    const geographic = async (attributes, options = {}) =>
      (await read(`<Image ${attributes}><Region>${TRIANGLE}</Region></Image>`, options)).configuration.geographic;
    expect(await geographic('yAxis="up"')).toBe(true);
    expect(await geographic('yAxis="up" geographic="false"')).toBe(false);
    expect(await geographic('yAxis="up" geographic="true"', { yAxis: 'down' })).toBe(false);
  });

  test('unknown elements and attributes are named', async () => {
    const polygon = TRIANGLE.replace('y="1"', 'y="1" z="3"').replace('<Polygon>', '<Polygon id="p">');
    const result = await read(`<Image owner="me"><Scale/><Region><Note>hi</Note>${polygon}</Region></Image>`);
    expect(result.warnings).toEqual([
      'Skipped 3 unknown XML attributes: "Image/@owner", "Polygon/@id", "Edge/@z".',
      'Skipped 2 unknown XML elements: "Scale", "Note".',
    ]);
    expect((await read('<Image><Region><Polygon>0,0 2,0 2,1</Polygon></Region></Image>')).warnings).toEqual([
      'Skipped 1 XML text node: "Polygon: 0,0 2,0 2,1".',
    ]);
  });
});

describe('stored relations', () => {
  const count = (configuration, options?) => write(configuration, 'xml', options).text.split('<Relation ').length - 1;

  test('are written up to 200 regions, and above that on request', () => {
    expect([count(row(200)), count(row(201))]).toEqual([200 * 199, 0]);
    expect([count(row(201), { relations: 'all' }), count(row(3), { relations: 'none' })]).toEqual([201 * 200, 0]);
  });

  test.each([
    ['type="S:SE"', 'type="se:s"', []],
    [
      '0 50 50',
      '0 50.4 49.6',
      ['stored relation to "007" has the percentages "0 0 0 0 0 0 0 50.4 49.6", but should have 0 0 0 0 0 0 0 50 50'],
    ],
    ['type="N"', 'type="S"', ['stored relation to "b" is "S", but should be N']],
    ['reference="b"', 'reference="c"', ['stored relation to "c" names "c", which is not the id of a region']],
  ])('are checked: %s to %s', async (from, to, problems) => {
    const { configuration, storedRelations } = await read(sample.replace(from, to), { storedRelations: true });
    expect(wrongRelations(configuration, storedRelations).map(({ problem }) => problem)).toEqual(problems);
  });
});

describe('as people save it', () => {
  test.each(
    Object.entries({
      'a DOCTYPE': sample.replace(
        '<Image',
        '<!DOCTYPE Image SYSTEM "image.dtd" [<!-- it\'s > --><!ELEMENT Image ANY>]>\n<Image',
      ),
      'an entity': sample
        .replace('<Image', '<!DOCTYPE Image [<!ENTITY e "&#101;"><!ENTITY a "Ath&e;nian">]>\n<Image')
        .replace('"Athenian"', '"&a;"'),
      capitals: sample.replace(/<\/?\w+| \w+="/g, (name) => name.toUpperCase()),
      'small letters': sample.replace(/<\/?\w+| \w+="/g, (name) => name.toLowerCase()),
      'a namespace': sample.replace(/<(\/?)(?=\w)/g, '<$1c:').replace('<c:Image', '<c:Image xmlns:c="urn:c"'),
      'single quotes and end tags': sample.replace(/<Edge x="(\d+)" y="(\d+)"\/>/g, "<Edge y = '$2'\n\tx='$1'></Edge>"),
      'decimal commas': sample.replace(/ ([xy])="(\d+)"/g, ' $1=" $2,0 "'),
      'comments and instructions': sample.replaceAll(
        '<Hole>',
        "<!-- <Edge x='1'> it's </Polygon> --><?hint it's?><Hole>",
      ),
      CDATA: sample.replace('area(x) &gt; 60', '<![CDATA[area(x) > 60]]>'),
      'a Windows path': sample.replace('maps/', 'maps\\'),
    }),
  )('with %s', async (_, text) => {
    expect(await read(text)).toEqual(await read(sample));
  });

  test('a damaged embedded image leaves the link and the regions', async () => {
    const { configuration, warnings } = await read(sample.replace('R0lG', 'R0l?'));
    expect(configuration.image).toEqual({ file: 'maps/isles.png', width: 40, height: 30 });
    expect(warnings).toEqual(['Skipped the embedded image, which is not in base64.']);
  });

  test('repeated and missing ids become unique', async () => {
    const regions = ['id="a"', 'id="a"', '', 'id="r3"', 'id="a-2"', 'id="a"'].map(
      (id) => `<Region ${id}>${TRIANGLE}</Region>`,
    );
    const result = await read(`<Image>${regions.join('')}</Image>`);
    expect(result.configuration.regions.map(({ id }) => id)).toEqual(['a', 'a-3', 'r3-2', 'r3', 'a-2', 'a-4']);
    expect(result.warnings).toEqual(['Repeated ids were made unique with a suffix such as -2: "a".']);
    expect(summary(result)).toHaveLength(6);
  });
});

test.each([
  ['<Image>\n<Region>\n\n', 'line 2, column 9: The file ends inside the <Region> that starts on line 2'],
  ['<Image>\n<Region name="a', 'line 2, column 16: The file ends inside the tag'],
  ['<Image>\n<Region>\n</Image>', 'line 3, column 1: Found </Image> while <Region> of line 2 is open'],
  ['<Image/>\n<Image/>', 'line 2, column 1: <Image> follows the end of the root'],
  ['<Image/> more', 'text outside the root'],
  ['<Image name=a/>', 'expected name="value"'],
  ['<Image a="1" a="2"/>', 'has the attribute "a" twice'],
  ['<Image name="R&D"/>', 'line 1, column 15: A bare "&"'],
  ['<Image name="&nbsp;"/>', 'The entity "&nbsp;" is not defined'],
  ['<Image name="&#x110000;"/>', 'is no character'],
  ['<!DOCTYPE Image [<!ENTITY e SYSTEM "notes.txt">]><Image name="&e;"/>', 'External entities are never read'],
  ['<Image version="2"><Future/></Image>', 'format version 2, which is newer'],
  ['<Image yAxis="left"/>', 'yAxis must be "up" or "down"'],
  ['<Image><Region><Polygon>\n <Edge x="1"/></Polygon></Region></Image>', 'line 2, column 2: <Edge> has no y'],
  ['<Image><Region><Polygon><Edge x="0x10" y="1"/></Polygon></Region></Image>', '"0x10", is not a number'],
  ['<Image><Region><Polygon><Edge x="1e999" y="1"/></Polygon></Region></Image>', '"1e999", is not a number'],
  [
    '<Image><Region id="far"><Polygon><Edge x="1e200" y="1"/></Polygon></Region></Image>',
    '"far" has the vertex (1e+200, 1)',
  ],
  ['<Image><Region><Attribute name="n" value="x" type="number"/></Region></Image>', 'is not of type "number"'],
  ['<Image><Variables/></Image>', 'a stored query'],
  ['<Image id=”a”>\n<Variables/></Image>', 'This is a stored query'],
  ['<svg/>', 'XML that starts with <svg> is not'],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
