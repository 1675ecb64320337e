import { createConfiguration, type AttributeValue, type Configuration } from '../../document/configuration.ts';
import { pick, randomInt, type Random } from '../../testing/random.ts';
import { randomGeometry, randomPlacement } from '../../testing/regions.ts';

// oxfmt-ignore
const FRAGMENTS = [
  '007', 'true', '1.10', 'é', 'Αττική', '😀', '<&>', '"', "'", '\n', '\r\n', '\t', ' ', ']]>', '&amp;', '<!--', '=1+1',
  '\\', '\\u0041', '\u0001', '\ud800', '\ufffe', '\u0085', '\u2028', '__proto__', ',', ';', '$&', '</Polygon>',
];

function awkwardText(random: Random): string {
  return Array.from({ length: randomInt(random, 0, 4) }, () => pick(random, FRAGMENTS)).join('');
}

function awkwardValue(random: Random): AttributeValue {
  const text = awkwardText(random);
  return pick<AttributeValue>(random, [text, text, random() * 1e-7, -3, true, false, null, [1, text], { [text]: {} }]);
}

/** A document in pixels with every optional field, awkward text in each, and degenerate geometry. */
export function awkwardDocument(random: Random): Configuration {
  const text = () => awkwardText(random);
  const place = randomPlacement(random);
  const regions = Array.from({ length: randomInt(random, 0, 4) }, (_, i) => ({
    id: `${i}:${text()}`,
    name: text(),
    color: text(),
    attributes: Array.from({ length: randomInt(random, 0, 3) }, (_, n) => ({
      name: `${text()}#${n}`,
      value: awkwardValue(random),
    })),
    geometry: pick(random, [
      [],
      [[[-0, 5e-324, 1e100, 0.1 + 0.2, 1e21, -1e-7]]],
      ...Array(6).fill(place(randomGeometry(random))),
    ]),
    ...pick(random, [{}, { hidden: true }, { locked: true }]),
  }));
  const image = pick(random, [{}, { file: `a${text().replaceAll('\\', '/')}`, width: 10, height: 20.5, data: 'R0lG' }]);
  const queries = Array.from({ length: randomInt(random, 0, 2) }, () => ({ name: text(), text: text() }));
  return createConfiguration({ id: text(), name: text(), image, regions, queries });
}
