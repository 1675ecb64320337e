/** The pictures of docs/relations.md. Only the input shapes are written here: every caption and result is computed. */
import { SET_OPERATIONS } from '../../core/geometry/overlay.ts';
import { describeProblem } from '../../core/geometry/problem.ts';
import * as cardirect from '../../core/index.ts';
import type { Frame, Geometry } from '../../core/index.ts';
import { mostSpecific } from '../../core/relations/directions.ts';
import { TILES } from '../../core/relations/tiles.ts';
import { formatShare } from '../../core/relations/wording.ts';
import { REJECTED } from '../../renderer/canvas/ink.ts';
import type { Picture } from '../../renderer/export/svg.ts';
import { guides, type Layer, type Panel, primary, reference, sheet, tileLines } from './sheet.ts';

const MAP: Frame = { yAxis: 'up' };

const ring = (west: number, south: number, east: number, north: number) => [
  west,
  south,
  east,
  south,
  east,
  north,
  west,
  north,
];
const box = (...sides: Parameters<typeof ring>): Geometry => [[ring(...sides)]];
const shape = (...coordinates: number[]): Geometry => [[coordinates]];

const ISLAND = shape(4, 5, 6, 4, 8, 5, 7.5, 8, 5, 7.5);
const WEDGE = shape(3, 2, 8, 2, 8, 6);

function cardinal(region: Geometry): Panel {
  const shares = cardirect.cardinalPercentages(region, ISLAND, MAP)!;
  const tiles = TILES.filter((tile) => shares[tile] > 0);
  return {
    layers: [tileLines(ISLAND), reference(ISLAND), primary(region)],
    caption: [cardirect.cardinalRelation(region, ISLAND, MAP)!],
    notes: TILES.map((tile, i) => ({
      x: [2, 6, 10][i % 3],
      y: [10, 6, 2][Math.floor(i / 3)],
      text: tiles.includes(tile) ? `${tile} ${formatShare(shares[tile], tiles.length === 1)}` : tile,
    })),
  };
}

function topological(a: Geometry, b: Geometry): Panel {
  const gap = cardirect.distance(a, b)!;
  return {
    layers: [reference(b), primary(a)],
    caption: [cardirect.topology(a, b)! + (gap ? `, distance ${gap}` : '')],
  };
}

function projection(region: Geometry): Panel {
  const caption = mostSpecific(cardirect.directions(region, WEDGE, MAP)!);
  return { layers: [tileLines(WEDGE), reference(WEDGE), primary(region)], caption };
}

function repaired(given: Geometry): Panel {
  const problems = cardirect.findProblems(given);
  const crosses = problems.flatMap(({ x, y }) => [0.3, -0.3].map((d) => [x - 0.3, y - d, x + 0.3, y + d]));
  const outline = guides(given.flat().map((path) => [...path, path[0], path[1]]));
  return {
    layers: [outline, primary(cardirect.validRegion(given)), rejected(crosses)],
    caption: [...new Set(problems.map(({ kind }) => describeProblem(kind)))],
  };
}

function rejected(lines: Layer['lines']): Layer {
  return { lines, open: true, stroke: REJECTED, width: 2 };
}

function overlays(): Panel[] {
  const operands = [shape(1, 4, 8, 3, 7, 11, 2, 10), shape(5, 5, 11, 4, 11, 10, 4, 9), shape(3, 1, 9, 1, 6, 8)];
  const outlines = guides(operands.map(([[path]]) => [...path, path[0], path[1]]));
  const panel = (caption: string, result: Geometry) => ({ layers: [outlines, primary(result)], caption: [caption] });
  return [
    ...SET_OPERATIONS.map((operation) => panel(operation, cardirect.combine(operation, operands))),
    panel('covered at least twice', cardirect.coveredAtLeast(2, operands)),
  ];
}

function extracted(...lines: number[][]): Panel {
  const result = cardirect.extractRegion(lines);
  return {
    layers: [primary(result.geometry), rejected(result.rejected)],
    caption: [`${result.rejected.length} rejected`],
  };
}

export function relationPictures(): Record<string, Picture> {
  const [large, clear, touching] = [
    shape(1, 2, 11, 2, 10, 10, 3, 11),
    shape(4, 4, 8, 4, 7, 8),
    shape(4, 2, 8, 2, 7, 8),
  ];
  const closed = (...sides: Parameters<typeof ring>) => [...ring(...sides), sides[0], sides[1]];
  return {
    cardinal: sheet('Cardinal relations', 3, [
      cardinal(shape(4.5, 8, 8, 8, 8, 11.5, 4.2, 11)),
      cardinal(shape(4.7, 9.3, 6, 11.5, 11.5, 11, 11.5, 4.6, 8.6, 5.4, 8.7, 8.8)),
      cardinal(cardirect.combine('difference', [box(0.5, 0.5, 11.5, 11.5), box(3.5, 3.5, 8.5, 8.5)])),
    ]),
    topology: sheet('Topological relations', 4, [
      topological(box(1, 4, 4, 9), shape(6, 6, 11, 2, 10, 11)),
      topological(box(1, 4, 6, 9), shape(6, 6, 11, 2, 10, 11)),
      topological(box(1, 4, 8, 9), shape(6, 6, 11, 2, 10, 11)),
      topological(large, large),
      topological(clear, large),
      topological(touching, large),
      topological(large, clear),
      topological(large, touching),
    ]),
    directions: sheet(
      'Projection directions',
      4,
      [
        box(2, 8, 9, 11),
        box(2, 6, 9, 9),
        shape(2, 4, 9, 10, 2, 10),
        box(4, 8, 7, 11),
        shape(4, 4, 7, 8, 4, 9),
        box(9, 8, 11, 11),
        shape(6, 5, 11, 9, 7, 10),
        shape(9, 3, 11, 3.5, 11, 5, 9, 5),
      ].map(projection),
    ),
    repair: sheet('Valid regions', 4, [
      repaired(shape(1, 2, 11, 10, 11, 2, 1, 10)),
      repaired(shape(1, 2, 7, 2, 7, 6, 11, 9, 7, 6, 7, 10, 1, 10)),
      repaired([[ring(1, 1, 8, 8)], [ring(5, 5, 11, 11)]]),
      repaired([[ring(1, 2, 9, 10), [1, 6, 5, 8, 9, 6, 5, 4]]]),
    ]),
    overlay: sheet('Set operations', 5, overlays()),
    extraction: sheet('Region extraction', 4, [
      extracted([1, 3, 11, 3], [3, 1, 7, 11], [10, 1, 5, 11]),
      extracted(closed(1, 3, 11, 9), [6, 3, 6, 9]),
      extracted(closed(1, 1, 11, 11), closed(4, 4, 8, 8), [1, 6, 4, 6]),
      extracted([2, 2, 10, 2, 10, 10, 2, 10, 2, 4]),
    ]),
  };
}
