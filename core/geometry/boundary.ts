import { NONE } from './halfsegments.ts';
import type { Realm } from './realm.ts';
import type { Geometry, Ring } from './types.ts';

/**
 * The valid region made of the chosen faces of a realm. `insideAbove` tells, for the top edge of each stack,
 * whether the face above it is chosen. Shells run anticlockwise with y up, and holes the other way.
 */
export function regionOfFaces(realm: Realm, insideAbove: Uint8Array): Geometry {
  const { below, edgeCount } = realm;
  const isBoundary = new Uint8Array(edgeCount);
  const boundaryBelow = new Int32Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const under = below[edge];
    const nearest = (boundaryBelow[edge] = under === NONE || isBoundary[under] ? under : boundaryBelow[under]);
    const insideBelow = nearest === NONE ? 0 : insideAbove[nearest];
    if (realm.isTop(edge) && insideAbove[edge] !== insideBelow) isBoundary[edge] = 1;
  }

  const { rings, ringOf } = walkRings(realm, isBoundary, insideAbove);
  const polygons: Ring[][] = [];
  const polygonOf: (Ring[] | undefined)[] = rings.map(() => undefined);
  for (let edge = 0; edge < edgeCount; edge++) {
    const ring = ringOf[edge];
    if (ring === NONE || polygonOf[ring]) continue;
    // A shell has the inside above its first edge. A hole has it below, and the next boundary down is of its polygon.
    const polygon = (insideAbove[edge] ? undefined : polygonOf[ringOf[boundaryBelow[edge]]]) ?? [];
    if (polygon.push(rings[ring]) === 1) polygons.push(polygon);
    polygonOf[ring] = polygon;
  }
  return polygons;
}

/** Walks each boundary with the inside on the left. A walk that returns to a vertex has closed a ring of its own. */
function walkRings(realm: Realm, isBoundary: Uint8Array, insideAbove: Uint8Array) {
  const next = realm.cycleWalk(isBoundary);
  const rings: Ring[] = [];
  const ringOf = new Int32Array(realm.edgeCount).fill(NONE);
  const depthAt = new Int32Array(realm.x.length).fill(NONE);
  const trail: number[] = [];

  for (let edge = 0; edge < realm.edgeCount; edge++) {
    if (!isBoundary[edge] || ringOf[edge] !== NONE) continue;
    const start = insideAbove[edge] ? 2 * edge : 2 * edge + 1;
    let halfsegment = start;
    do {
      depthAt[realm.dominatingVertex(halfsegment)] = trail.push(halfsegment) - 1;
      halfsegment = next[halfsegment];
      const depth = depthAt[realm.dominatingVertex(halfsegment)];
      if (depth === NONE) continue;
      const ring: number[] = [];
      for (const step of trail.splice(depth)) {
        const vertex = realm.dominatingVertex(step);
        ring.push(realm.x[vertex], realm.y[vertex]);
        depthAt[vertex] = NONE;
        ringOf[step >> 1] = rings.length;
      }
      rings.push(ring);
    } while (halfsegment !== start);
  }
  return { rings, ringOf };
}
