import { expect, test } from 'vitest';
import { randomInt, seededRandom } from '../../testing/random.ts';
import { caseCount } from '../../testing/regions.ts';
import { readNumber } from './json-number.ts';

function read(text) {
  const out = [NaN];
  const end = readNumber(new TextEncoder().encode(` ${text}]`), 1, out, 0);
  return end === text.length + 1 ? out[0] : 'stopped early';
}

const misread = (texts) => texts.filter((text) => !Object.is(read(text), JSON.parse(text)));

test('random digits give the same bits as JSON.parse', () => {
  const random = seededRandom(1);
  const digits = (count) => Array.from({ length: count }, () => randomInt(random, 0, 9)).join('');
  const texts = Array.from({ length: caseCount(30_000) }, () => {
    const whole =
      random() < 0.2 ? '0' : randomInt(random, 1, 9) + digits(randomInt(random, 0, random() < 0.8 ? 6 : 20));
    const fraction = '0'.repeat(random() < 0.2 ? randomInt(random, 1, 9) : 0) + digits(randomInt(random, 0, 18));
    return `${random() < 0.5 ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
  });
  expect(misread(texts)).toEqual([]);
});

test('numbers at and beside the middle of two doubles round as JSON.parse rounds them', () => {
  const random = seededRandom(2);
  const texts = Array.from({ length: 3000 }, () => {
    // An odd number of 54 bits, over a small power of two, lies in the middle and still has few digits.
    const odd = 2n ** 53n + 2n * BigInt(Math.floor(random() * 2 ** 50)) + 1n;
    const decimals = randomInt(random, 0, 2);
    return [-1n, 0n, 1n].map((step) => {
      const digits = String(odd * 5n ** BigInt(decimals) + step);
      return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
    });
  });
  expect(misread(texts.flat())).toEqual([]);
});

test('zeros, exponents and extremes', () => {
  expect(misread(['0', '-0', '-0.0', '1e5', '1.5E-7', '-2e+3', '5e-324', '1e999', `0.${'0'.repeat(30)}1`])).toEqual([]);
});

test.each(['', '-', '01', '-01.5', '1.', '.5', '+1', '1e', '1.2.3', '1-2', '--1', '"1"', 'null'])(
  '%j is no number',
  (text) => {
    const outcome = () => {
      if (read(text) === 'stopped early') throw new SyntaxError();
    };
    expect(outcome).toThrow(SyntaxError);
  },
);
