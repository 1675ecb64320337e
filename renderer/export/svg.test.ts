import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { toSvg } from './svg.ts';

const read = (svg) => new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(svg).svg;

test('names stay text', () => {
  const text = '</text><script>alert("&")</script>';
  const marks = [{ kind: 'text', text, at: { x: 1, y: 2 }, size: 10, weight: 550, color: '#000000' }];
  const svg = toSvg({ width: 10, height: 10, title: text, marks });
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(read(svg)).toMatchObject({ title: text, text: { '#text': text } });
  expect(read(svg).script).toBeUndefined();
});

test('a region is one path with its holes, and opacity is an attribute', () => {
  const lines = [
    [0, 0, 9, 0, 9, 9.004],
    [5, 1, 8, 4, 8, 1],
  ];
  const marks = [{ kind: 'path', lines, fill: 'rgba(1,2,3,0.25)' }];
  expect(read(toSvg({ width: 10, height: 10, title: '', marks })).path).toEqual({
    d: 'M0 0 9 0 9 9ZM5 1 8 4 8 1Z',
    fill: 'rgb(1,2,3)',
    'fill-opacity': '0.25',
  });
});
