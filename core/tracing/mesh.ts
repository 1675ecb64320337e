import RBush from 'rbush';
import { boxOfLines } from '../geometry/box.ts';
import { nodePaths } from '../geometry/noding.ts';
import { orient } from '../geometry/orientation.ts';
import type { Realm } from '../geometry/realm.ts';
import { edgesOf, mapRings } from '../geometry/ring.ts';
import type { Box, Geometry } from '../geometry/types.ts';
import { GRID, onGrid } from './raster.ts';

/** By vertex. */
export interface Places {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** What share of the rest of its way each vertex tries in each pass. Its neighbours may have to go first. */
const STRIDES = [0.25, 0.33, 0.5, 1, 0.5, 1];

interface Edge extends Box {
  readonly from: number;
  readonly to: number;
}

/** Outlines that share the vertices of their borders, as one graph whose vertices can be moved. */
export class Mesh implements Places {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** By vertex. Only a junction has more than two. */
  readonly neighbours: readonly number[][];
  private readonly realm: Realm;

  constructor(private readonly given: readonly Geometry[]) {
    const { realm } = nodePaths(given.flat(2), true);
    this.realm = realm;
    this.x = realm.x.slice();
    this.y = realm.y.slice();
    this.neighbours = Array.from(realm.x, () => []);
    for (let edge = 0; edge < realm.edgeCount; edge++) {
      if (!realm.isTop(edge)) continue;
      this.neighbours[realm.left[edge]].push(realm.right[edge]);
      this.neighbours[realm.right[edge]].push(realm.left[edge]);
    }
  }

  copyOfPlaces(): Places {
    return { x: this.x.slice(), y: this.y.slice() };
  }

  /** The vertex that was given at a point. */
  vertexAt(x: number, y: number): number {
    return this.realm.vertexAt(x, y);
  }

  outlines(): Geometry[] {
    const moved = ([x, y]: readonly number[]) => {
      const vertex = this.vertexAt(x, y);
      return [this.x[vertex], this.y[vertex]];
    };
    return this.given.map((outline) => mapRings(outline, (ring) => edgesOf(ring).flatMap(moved)));
  }

  /** Slides each vertex towards its goal, and stops it short of any other part of a border. So the topology stays. */
  slideTo(goals: Places): void {
    const { x, y, neighbours } = this;
    // Rounding can take a vertex a little outside the box of its way.
    const spare = 1 / GRID;
    const rangeOf = (vertices: readonly number[]): Box => {
      const { minX, minY, maxX, maxY } = boxOfLines(vertices.map((v) => [x[v], y[v], goals.x[v], goals.y[v]]));
      return { minX: minX - spare, minY: minY - spare, maxX: maxX + spare, maxY: maxY + spare };
    };
    const index = new RBush<Edge>().load(
      neighbours.flatMap((others, from) =>
        others.filter((to) => from < to).map((to) => Object.assign(rangeOf([from, to]), { from, to })),
      ),
    );
    const movers = neighbours.flatMap((others, v) =>
      goals.x[v] === x[v] && goals.y[v] === y[v] ? [] : [{ v, near: index.search(rangeOf([v, ...others])) }],
    );
    for (const stride of STRIDES) {
      for (const { v, near } of movers) {
        const toX = onGrid(x[v] + stride * (goals.x[v] - x[v]));
        const toY = onGrid(y[v] + stride * (goals.y[v] - y[v]));
        if ((toX === x[v] && toY === y[v]) || near.some((edge) => this.blocks(edge, v, toX, toY))) continue;
        x[v] = toX;
        y[v] = toY;
      }
    }
  }

  /** Whether a vertex would reach the edge on its way to a place, or its own edges would sweep over an end of it. */
  private blocks({ from, to }: Edge, v: number, toX: number, toY: number): boolean {
    const { x, y } = this;
    for (const pivot of this.neighbours[v]) {
      if (this.isSwept(from, pivot, v, toX, toY) || this.isSwept(to, pivot, v, toX, toY)) return true;
    }
    if (from === v || to === v) return false;
    const before = Math.sign(orient(x[from], y[from], x[to], y[to], x[v], y[v]));
    const after = Math.sign(orient(x[from], y[from], x[to], y[to], toX, toY));
    // A vertex that moves along the line of an edge reaches one of its ends first.
    if (before === after) return false;
    return orient(x[v], y[v], toX, toY, x[from], y[from]) * orient(x[v], y[v], toX, toY, x[to], y[to]) <= 0;
  }

  /** Whether `other` lies in the triangle that the edge from `pivot` to `v` sweeps, or on its sides. */
  private isSwept(other: number, pivot: number, v: number, toX: number, toY: number): boolean {
    const { x, y } = this;
    if (other === v) return false;
    const px = x[other];
    const py = y[other];
    if (px < Math.min(x[pivot], x[v], toX) || px > Math.max(x[pivot], x[v], toX)) return false;
    if (py < Math.min(y[pivot], y[v], toY) || py > Math.max(y[pivot], y[v], toY)) return false;
    const a = orient(x[pivot], y[pivot], x[v], y[v], px, py);
    const b = orient(x[v], y[v], toX, toY, px, py);
    const c = orient(toX, toY, x[pivot], y[pivot], px, py);
    if (other === pivot) return b === 0 && (px - x[v]) * (px - toX) + (py - y[v]) * (py - toY) <= 0;
    return Math.min(a, b, c) >= 0 || Math.max(a, b, c) <= 0;
  }
}
