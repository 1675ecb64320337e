import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TOPOLOGIES } from '../../core/relations/topology.ts';
import { toSvg } from '../../renderer/export/svg.ts';
import { relationPictures } from './relations.ts';

const pictures = relationPictures();
const doc = (path) => readFileSync(new URL(`../../docs/${path}`, import.meta.url), 'utf8');
const contentOf = (svg) => svg.match(/(?<= d=")[^"]+|[^>]+(?=<\/text>)/g);

test.each(Object.keys(pictures))('the manual shows the %s picture as the code draws it today', (name) => {
  expect(doc('relations.md')).toContain(`(images/${name}.svg)`);
  expect(contentOf(doc(`images/${name}.svg`))).toEqual(contentOf(toSvg(pictures[name])));
});

test('the pictures show every topological relation and every kind of direction', () => {
  const captions = (name) => pictures[name].marks.flatMap(({ text }) => text?.split(',')[0] ?? []);
  expect(new Set(captions('topology'))).toEqual(new Set(TOPOLOGIES));
  const kinds = ['strong', 'weak', 'just', 'strong_bounded', 'weak_bounded'].map((kind) => `${kind}_north`);
  expect(captions('directions')).toEqual(expect.arrayContaining([...kinds, 'strong_north_east', 'weak_north_east']));
});
