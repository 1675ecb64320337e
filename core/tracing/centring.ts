import type { Geometry } from '../geometry/types.ts';
import type { InkCover } from './ink-cover.ts';
import { Mesh, type Places } from './mesh.ts';

/** A border's direction is taken between the vertices this far off, and no more than this many. */
const CHORD = { reach: 1.4, mostVertices: 6 };
/** Ink is looked for this far beyond the sides of a line, in steps of this length. Further off lie other lines. */
const LOOK = { beyond: 0.5, step: 0.5 };
/** A border is drawn where its line is this plain, and for this many vertices on: a gap may hold a zigzag. */
const DRAWN = { plainness: 0.3, gap: 12 };
/** How hard a vertex is pulled to its neighbours and to where it was traced. A whole line pulls with 1. */
const PULL = { neighbours: 0.02, traced: 0.005 };
const ROUNDS = { looks: 10, relaxations: 5 };
/** A vertex that has moved less than this since it last looked would find the same. */
const STILL = 0.03;

/**
 * Draws borders to the middle of their lines, and taut across the gaps between dashes, as an active contour. Outlines
 * must share their vertices, and have one about every pixel.
 */
export function centreOnLines(outlines: readonly Geometry[], cover: InkCover): Geometry[] {
  const mesh = new Mesh(outlines);
  const { neighbours } = mesh;
  const places = mesh.copyOfPlaces();
  const looked = mesh.copyOfPlaces();
  const anchors = { ...mesh.copyOfPlaces(), pull: new Float64Array(mesh.x.length) };
  const free = freeVertices(mesh, cover);
  for (let look = 0; look < ROUNDS.looks; look++) {
    for (const v of free) {
      if (look > 0 && Math.abs(places.x[v] - looked.x[v]) + Math.abs(places.y[v] - looked.y[v]) < STILL) continue;
      looked.x[v] = places.x[v];
      looked.y[v] = places.y[v];
      const line = lineAt(v, places, neighbours, cover);
      if (!line) continue;
      const pull = (anchors.pull[v] = line.plainness + PULL.traced);
      anchors.x[v] = (line.plainness * line.x + PULL.traced * mesh.x[v]) / pull;
      anchors.y[v] = (line.plainness * line.y + PULL.traced * mesh.y[v]) / pull;
    }
    for (let relaxation = 0; relaxation < ROUNDS.relaxations; relaxation++) {
      for (const axis of ['x', 'y'] as const) {
        const [at, anchor] = [places[axis], anchors[axis]];
        for (const v of free) {
          const between = at[neighbours[v][0]] + at[neighbours[v][1]];
          at[v] = (anchors.pull[v] * anchor[v] + PULL.neighbours * between) / (anchors.pull[v] + 2 * PULL.neighbours);
        }
      }
    }
  }
  mesh.slideTo(places);
  return mesh.outlines();
}

/** Those on a line or near one, along their border. A bare border has been placed by its colours, and stays. */
function freeVertices(mesh: Mesh, cover: InkCover): number[] {
  const { neighbours } = mesh;
  const lines = neighbours.map((others, v) => (others.length === 2 ? lineAt(v, mesh, neighbours, cover) : undefined));
  let front = lines.flatMap((line, v) => (line && line.plainness >= DRAWN.plainness ? [v] : []));
  const free = new Set(front);
  for (let steps = 0; steps < DRAWN.gap; steps++) {
    front = front.flatMap((v) => neighbours[v].filter((next) => lines[next] && !free.has(next) && free.add(next)));
  }
  return [...free];
}

/** The middle of the ink across the border at a vertex, and how near it comes to a whole line, from 0 to 1. */
function lineAt(v: number, places: Places, neighbours: Mesh['neighbours'], cover: InkCover) {
  const { x, y } = places;
  const from = chordEnd(v, neighbours[v][0], places, neighbours);
  const to = chordEnd(v, neighbours[v][1], places, neighbours);
  const length = Math.sqrt((x[to] - x[from]) ** 2 + (y[to] - y[from]) ** 2);
  const acrossX = (y[to] - y[from]) / length;
  const acrossY = (x[from] - x[to]) / length;
  const steps = Math.round((cover.lineWidth / 2 + LOOK.beyond) / LOOK.step);
  let width = 0;
  let moment = 0;
  for (let offset = -steps * LOOK.step; offset <= steps * LOOK.step; offset += LOOK.step) {
    const ink = LOOK.step * cover.at(x[v] + offset * acrossX, y[v] + offset * acrossY);
    width += ink;
    moment += ink * offset;
  }
  if (Number.isNaN(width)) return undefined;
  const middle = width > 0 ? moment / width : 0;
  return {
    x: x[v] + middle * acrossX,
    y: y[v] + middle * acrossY,
    plainness: Math.min(width / cover.lineWidth, 1) ** 2,
  };
}

function chordEnd(start: number, first: number, { x, y }: Places, neighbours: Mesh['neighbours']): number {
  let last = start;
  let end = first;
  for (let count = 1; count < CHORD.mostVertices && neighbours[end].length === 2; count++) {
    if ((x[end] - x[start]) ** 2 + (y[end] - y[start]) ** 2 >= CHORD.reach ** 2) break;
    const next = neighbours[end][neighbours[end][0] === last ? 1 : 0];
    last = end;
    end = next;
  }
  return end;
}
