import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from './message.ts';

test('coordinates and text arrive bit for bit', () => {
  const coordinate = fc.oneof(fc.constant(-0), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const body = fc.record({ name: fc.string({ unit: 'binary' }), rings: fc.array(fc.array(coordinate)) });
  fc.assert(
    fc.property(body, (sent) => {
      expect(decodeMessage(encodeMessage({ body: sent }))).toEqual({ body: sent });
    }),
    { seed: 1 },
  );
});

test('bytes travel beside the other fields', () => {
  const message = { id: 4, body: { path: 'a\nb', x: -0, bytes: Uint8Array.of(10, 0, 255, 10) } };
  expect(decodeMessage(encodeMessage(message))).toEqual(message);
});
