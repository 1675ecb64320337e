import { nodePaths, type PathCrossing } from './noding.ts';
import type { Realm } from './realm.ts';
import type { Geometry } from './types.ts';

/** The rings of one region in a realm. Rings are numbered through all polygons, each shell before its holes. */
export interface Arrangement {
  readonly realm: Realm;
  readonly crossings: readonly PathCrossing[];
  /** By ring: the shell of its polygon, which is itself for a shell. */
  readonly shellOf: readonly number[];
}

export function arrange(geometry: Geometry): Arrangement {
  const shellOf: number[] = [];
  for (const polygon of geometry) {
    const shell = shellOf.length;
    for (let i = 0; i < polygon.length; i++) shellOf.push(shell);
  }
  const { realm, crossings } = nodePaths(geometry.flat(), true);
  return { realm, crossings, shellOf };
}

/** Which rings and polygons hold the current face, kept up to date while the faces of an arrangement are visited. */
export class Coverage {
  /** How many polygons hold the face. */
  polygons = 0;
  /** By shell: its holes that wind around the face. */
  private readonly holes: number[][];
  private readonly rValues: Int32Array;

  /** `shellOf` may differ from the arrangement's, to treat a hole as a shell. */
  constructor(
    private readonly realm: Realm,
    private readonly shellOf: readonly number[],
  ) {
    this.holes = shellOf.map(() => []);
    this.rValues = new Int32Array(shellOf.length);
  }

  /** `face` gets the edge under the face, and the shells of the polygons whose rings were crossed to reach it. */
  visit(face: (edge: number, shells: readonly number[]) => void): void {
    const { realm, shellOf } = this;
    const shells: number[] = [];
    realm.visitFaces(
      (edge, step) => this.cross(realm.source[edge], step * realm.direction[edge]),
      (edge) => {
        if (shells.length > 1) shells.length = 1;
        shells[0] = shellOf[realm.source[edge]];
        for (let under = edge; realm.isStacked(under); under--) shells.push(shellOf[realm.source[under - 1]]);
        face(edge, shells);
      },
    );
  }

  inRing(ring: number): boolean {
    return this.rValues[ring] !== 0;
  }

  holesAround(shell: number): readonly number[] {
    return this.holes[shell];
  }

  inPolygon(shell: number): boolean {
    return this.inRing(shell) && this.holes[shell].length === 0;
  }

  private cross(ring: number, rValue: number): void {
    const shell = this.shellOf[ring];
    const wasInPolygon = this.inPolygon(shell);
    const wasInRing = this.inRing(ring);
    this.rValues[ring] += rValue;
    if (ring !== shell && wasInRing !== this.inRing(ring)) {
      const holes = this.holes[shell];
      if (wasInRing) {
        holes[holes.lastIndexOf(ring)] = holes[holes.length - 1];
        holes.pop();
      } else holes.push(ring);
    }
    this.polygons += Number(this.inPolygon(shell)) - Number(wasInPolygon);
  }
}
