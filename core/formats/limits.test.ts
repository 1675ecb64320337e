import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const HEAP_MEGABYTES = 200;

const REFUSALS = {
  'large file': 'The limit is 500,000,000 bytes in a file',
  'deep XML': 'The limit is 100 levels of nesting',
  'deep JSON': 'The limit is 100 levels of nesting',
  'deep JSON behind a comment': 'The limit is 100 levels of nesting',
  'deep WKT': 'at most 100 levels of nesting',
  'nested entities': 'The limit is 1,000,000 characters expanded from entities',
  'repeated entity': 'The limit is 1,000,000 characters expanded from entities',
  'circular entity': 'The limit is 100 levels of nesting',
  'XML attributes': 'The limit is 10,000 fields',
  'CSV columns': 'The limit is 10,000 fields',
  'CSV cells': 'The limit is 20,000,000 attribute values or cells',
  'JSON arrays': 'The limit is 16,000,000 JSON arrays and objects',
  'GeoJSON features': 'The limit is 1,000,000 regions',
  'GeoJSON vertices': 'The limit is 6,000,000 vertices',
  'TopoJSON arc used often': 'The limit is 6,000,000 vertices',
  'zip that is large': 'The limit is 500,000,000 bytes unpacked',
  'zip that hides its size': 'The archive is damaged',
  'gzip that is large': 'The limit is 500,000,000 bytes unpacked',
  'PNG that is large': 'The limit is 268,435,456 pixels in a mask',
  'PNG that hides its size': 'it holds more pixels than it declares',
  'COCO mask that is large': 'The limit is 268,435,456 pixels in a mask',
  'COCO masks that add up': 'The limit is 8,000,000 runs of mask pixels',
};

test(`files past the limits are refused by name, within a heap of ${HEAP_MEGABYTES} MB`, () => {
  const script = fileURLToPath(new URL('testing/oversized.ts', import.meta.url));
  const output = execFileSync(process.execPath, [`--max-old-space-size=${HEAP_MEGABYTES}`, '--import', 'tsx', script]);
  const expected = Object.entries(REFUSALS).map(([name, reason]) => [name, expect.stringMatching(`^in\\b.*${reason}`)]);
  expect(JSON.parse(String(output))).toEqual(Object.fromEntries(expected));
});
