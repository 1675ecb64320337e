/**
 * Repeats section 7 of Papadias and Theodoridis, "Spatial Relations, Minimum Bounding Rectangles, and Spatial Data
 * Structures": 10,000 random boxes in three sizes, 50 entries a node, 100 searches. Every node looked at counts as a
 * read, the root included. The searches start from boxes of the data, as the paper's one hit for `equal` shows its did.
 * Our tree is packed, and its entries also hold the size of the largest box under them, which `contains` gains from.
 */
import type { Box } from '../core/geometry/types.ts';
import { NAMED_RELATIONS } from '../core/query/relation-names.ts';
import { configurationOf, tablesOf } from '../core/query/box-configurations.ts';
import { filterOf } from '../core/query/relation-boxes.ts';
import { RTree } from '../core/query/rtree.ts';
import { seededRandom } from '../core/testing/random.ts';
import { printTable, verdict } from './measure.ts';

const BOXES = 10_000;
const CAPACITY = 50;
const SEARCHES = 100;

/** The largest box of each data set, as a share of the whole area. */
const SIZES = { small: 0.0002, medium: 0.001, large: 0.005 };
type Size = keyof typeof SIZES;

interface PaperTable {
  readonly title: string;
  readonly relations: readonly string[];
  readonly figures: Record<Size, Record<'hits' | 'R' | 'R+' | 'R*', readonly number[]>>;
}

const TABLES: readonly PaperTable[] = [
  {
    title: 'Node reads per search, topological relations (Tables 7 and 8)',
    relations: ['disjoint', 'meet', 'overlap', 'covered_by', 'inside', 'equal', 'covers', 'contains'],
    figures: {
      small: {
        hits: [10000, 3.32, 2.76, 1.06, 0.03, 1, 1.07, 0.02],
        R: [296, 4.13, 4.04, 4.04, 4.04, 3.58, 3.58, 3.42],
        'R+': [638, 3.39, 3.28, 3.28, 3.28, 2.81, 2.81, 2.75],
        'R*': [304, 3.65, 3.57, 3.57, 3.57, 3.13, 3.13, 2.91],
      },
      medium: {
        hits: [10000, 11.7, 10.37, 1.3, 0.21, 1, 1.26, 0.17],
        R: [297, 5.35, 5.26, 5.26, 5.26, 3.92, 3.92, 3.75],
        'R+': [1176, 4.47, 4.19, 4.19, 4.19, 2.39, 2.39, 2.28],
        'R*': [296, 4.7, 4.6, 4.6, 4.6, 3.53, 3.53, 3.32],
      },
      large: {
        hits: [10000, 56.89, 53.56, 2.75, 1.47, 1, 2.52, 1.25],
        R: [298, 9.16, 8.99, 8.99, 8.99, 4.31, 4.31, 4.13],
        'R+': [5373, 21.39, 19.13, 19.13, 19.13, 2.33, 2.33, 2.25],
        'R*': [293, 8.52, 8.24, 8.24, 8.24, 3.87, 3.87, 3.63],
      },
    },
  },
  {
    title: 'Node reads per search, direction relations (Tables 9 and 10)',
    relations: [
      'strong_north',
      'weak_north',
      'strong_bounded_north',
      'weak_bounded_north',
      'strong_north_east',
      'weak_north_east',
      'just_north',
      'north',
    ],
    figures: {
      small: {
        hits: [4936.55, 38.98, 8.12, 0.13, 2669.62, 20.95, 10.22, 4985.75],
        R: [163.08, 25.69, 16.5, 3.81, 96.29, 15.01, 26.36, 163.08],
        'R+': [328.94, 35.93, 18.27, 3.19, 187.94, 21.61, 37.27, 328.94],
        'R*': [162.47, 21.72, 14.7, 3.35, 94.8, 13.24, 22.36, 162.47],
      },
      medium: {
        hits: [4647.52, 100.07, 8.12, 0.34, 2260.36, 50.64, 9.97, 4578.19],
        R: [155.2, 27.73, 19.09, 4.71, 86.72, 16.56, 28.31, 155.2],
        'R+': [577.39, 46.13, 33.63, 3.52, 296.29, 24.83, 48.13, 577.39],
        'R*': [151.83, 26.54, 16.15, 4.24, 83.21, 15.16, 27.21, 151.83],
      },
      large: {
        hits: [4646.17, 228.1, 61.87, 2.78, 2383.6, 128.64, 10.18, 4884.45],
        R: [159.33, 38.28, 26.87, 7.48, 95.65, 24.47, 38.84, 159.33],
        'R+': [2512.93, 107.62, 150.35, 7.38, 1394.39, 61.3, 118.41, 2512.93],
        'R*': [159.37, 33.66, 25.86, 6.44, 94.41, 21.04, 34.46, 159.37],
      },
    },
  },
];

/** The paper's ten hits for just_north among 10,000 boxes mean whole-number coordinates up to about this. */
const GRID = 1000;

function randomBoxes(largestShare: number): Box[] {
  const random = seededRandom(1);
  const interval = () => {
    const length = 1 + Math.floor(random() * Math.floor(GRID * Math.sqrt(largestShare)));
    const start = Math.floor(random() * (GRID - length + 1));
    return [start, start + length];
  };
  return Array.from({ length: BOXES }, () => {
    const [[minX, maxX], [minY, maxY]] = [interval(), interval()];
    return { minX, minY, maxX, maxY };
  });
}

/** Means per search. The hits are checked against a scan. */
function measure(boxes: readonly Box[], tree: RTree, relation: string): { reads: number; hits: number } {
  const filter = filterOf(NAMED_RELATIONS.get(relation)!, false);
  const { has } = tablesOf(filter.set);
  let reads = 0;
  let hits = 0;
  for (const reference of boxes.slice(0, SEARCHES)) {
    const found: number[] = [];
    reads += tree.search(reference, filter, found);
    const isHit = (box: Box) => has[configurationOf(box, reference)];
    const count = found.filter((item) => isHit(boxes[item])).length;
    if (count !== boxes.filter(isHit).length) throw new Error(`The tree and a scan disagree on ${relation}.`);
    hits += count;
  }
  return { reads: reads / SEARCHES, hits: hits / SEARCHES };
}

for (const { title, relations, figures } of TABLES) {
  const misses: string[] = [];
  const rows = (Object.keys(SIZES) as Size[]).flatMap((size) => {
    const boxes = randomBoxes(SIZES[size]);
    const tree = new RTree(boxes, CAPACITY);
    const ours = relations.map((relation) => measure(boxes, tree, relation));
    const paper = figures[size];
    ours.forEach(({ reads }, i) => reads > paper['R*'][i] && misses.push(`${relations[i]} (${size})`));
    return [
      [size, '**ours**', ...ours.map(({ reads }) => `**${reads.toFixed(2)}**`)],
      ...(['R', 'R+', 'R*'] as const).map((structure) => [size, structure, ...paper[structure]]),
      [size, 'hits: ours / paper', ...ours.map(({ hits }, i) => `${hits} / ${paper.hits[i]}`)],
    ];
  });
  printTable(title, ['Boxes', 'Tree', ...relations], rows);
  console.log(`\nNo more reads than R* in any column: ${[verdict(misses.length === 0), ...misses].join(', ')}.`);
}
