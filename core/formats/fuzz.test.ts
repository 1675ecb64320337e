import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../errors.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { Collector } from './common/collector.ts';
import { parseCollection } from './maps/fast-geojson.ts';
import { WRITABLE_FORMATS } from './table.ts';
import { read, samplePath, sampleText, write } from './testing/documents.ts';

// oxfmt-ignore
const TOKENS = [
  'null', '[]', '{}', '""', '-1', '0', '0.5', '1e999', '1e99', '4294967295', 'true', '"__proto__"', 'constructor', '[[', '"',
  "'", '<', '>', '/>', '&', '&#0;', '<!--', '<![CDATA[', '<?', '<Polygon/>', '<Hole>', '(', ')', ',', ';', '\n', '\0', '\xff',
];
const WORD = /"[^"]*"|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>|[\w.-]+/g;

const samples = new Map<string, Uint8Array>(
  readdirSync(samplePath('.'))
    .filter((name) => !name.startsWith('.'))
    .map((name) => [name, readFileSync(samplePath(name))]),
);
samples.set(
  'lakes.zip',
  zipSync(Object.fromEntries([...samples].filter(([name]) => name.startsWith('lakes'))), { mtime: '2020-01-01' }),
);

function mutated(random, bytes) {
  let text = Buffer.from(bytes).toString('latin1');
  for (let edits = pick(random, [1, 1, 2, 4]); edits > 0; edits--) {
    const words = [...text.matchAll(WORD)];
    const at = randomInt(random, 0, text.length);
    const word = pick(random, words) ?? { index: at, 0: '' };
    const [start, length, replacement] = pick(random, [
      [at, 1, String.fromCharCode(pick(random, [0, 127, 255, randomInt(random, 0, 255)]))],
      [at, randomInt(random, 1, 40), ''],
      [at, 0, pick(random, TOKENS)],
      [at, text.length, ''],
      [word.index, word[0].length, pick(random, TOKENS)],
      [word.index, word[0].length, pick(random, TOKENS.slice(0, 12))],
      [word.index, word[0].length, pick(random, words)?.[0] ?? ''],
    ]);
    text = text.slice(0, start) + replacement + text.slice(start + length);
  }
  return Buffer.from(text, 'latin1');
}

function allowRefusal(error, input) {
  if (!(error instanceof InputError))
    throw new Error(`Crashed on ${JSON.stringify(input.toString('latin1'))}`, { cause: error });
  expect(error.message).not.toMatch(/\[object |Cannot read prop|is not a function/);
}

test('the fast GeoJSON reader agrees with the general one on every mutation', async () => {
  const random = seededRandom(1);
  const compact = sampleText('version-1.geojson');
  const texts = [
    compact,
    JSON.stringify(JSON.parse(compact), null, 1),
    compact.replace('"ports"', '"coordinates":[[[1,2]]],"a"'),
  ];
  const outcome = (bytes) => read(bytes).catch((error) => String(error));
  let fast = 0;
  for (let i = 0; i < caseCount(1500); i++) {
    const input = mutated(random, Buffer.from(pick(random, texts)));
    if (!parseCollection(input, new Collector({}))) continue;
    fast++;
    // A byte-order mark turns the fast reader away.
    const marked = Buffer.concat([Buffer.from('\ufeff'), input]);
    expect(parseCollection(marked, new Collector({}))).toBeUndefined();
    expect(await outcome(input)).toEqual(await outcome(marked));
  }
  expect(fast).toBeGreaterThan(100);
});

test.each([...samples.keys()])(
  'every mutation of %s gives a document that can be saved, or an InputError',
  async (name) => {
    const random = seededRandom(name.length);
    const file = name.replace(/\.(dbf|cpg)$/, '.shp');
    let refused = 0;
    for (let i = 0; i < caseCount(250); i++) {
      const input = mutated(random, samples.get(name));
      const sibling = (wanted) => (wanted === name ? input : samples.get(wanted));
      let configuration;
      try {
        ({ configuration } = await read(sibling(file), { file, sibling, image: 'room' }));
      } catch (error) {
        allowRefusal(error, input);
        refused++;
        continue;
      }
      expect((await read(write(configuration, 'xml').text)).configuration).toEqual(configuration);
      const format = pick(random, WRITABLE_FORMATS);
      let exported;
      try {
        exported = write(configuration, format).text;
      } catch (error) {
        allowRefusal(error, input);
        continue;
      }
      expect((await read(exported)).configuration.regions.length).toBeLessThanOrEqual(configuration.regions.length);
    }
    expect(refused).toBeGreaterThan(0);
  },
);
