import { type Arrangement, Coverage } from './arrangement.ts';
import { DisjointSets } from './disjoint-sets.ts';
import { type Problem, problemAt, type ProblemKind } from './problem.ts';

/** Finds what is invalid about the rings of an arrangement, each thing once. */
export function inspect(arrangement: Arrangement): Problem[] {
  const inspection = new Inspection(arrangement);
  inspection.checkCrossings();
  inspection.checkStacks();
  inspection.checkJunctions();
  if (arrangement.shellOf.length > 1) inspection.checkFaces();
  return inspection.problems;
}

class Inspection {
  readonly problems: Problem[] = [];
  private readonly reported = new Set<string>();
  /** Points where rings meet for a reason that is already listed. */
  private readonly explained = new Set<string>();

  constructor(private readonly arrangement: Arrangement) {}

  checkCrossings(): void {
    const { crossings, shellOf } = this.arrangement;
    for (const { x, y, sources } of crossings) {
      const first = Math.min(...sources);
      const ring = Math.max(...sources);
      if (first === ring) this.report('self-intersection', `${x} ${y}`, x, y);
      else if (shellOf[first] !== shellOf[ring]) this.report('polygons-overlap', shellOf[ring], x, y);
      else this.report(first === shellOf[ring] ? 'hole-outside-shell' : 'holes-overlap', ring, x, y);
      this.explained.add(`${x} ${y}`);
    }
  }

  /** Edges that lie on each other. A stack is in the order of its rings, so comparing neighbours finds every kind. */
  checkStacks(): void {
    const { realm, shellOf } = this.arrangement;
    for (let edge = 1; edge < realm.edgeCount; edge++) {
      if (!realm.isStacked(edge)) continue;
      const [other, ring] = [realm.source[edge - 1], realm.source[edge]];
      const [left, right] = [realm.left[edge], realm.right[edge]];
      if (shellOf[other] !== shellOf[ring]) {
        this.reportAt('polygons-share-edge', `${shellOf[other]} ${shellOf[ring]}`, left);
        continue;
      }
      if (other === ring) {
        // A spike of many edges is one problem.
        this.reportAt('spike', left, realm.degree(right) === 2 ? right : left);
        this.reported.add(`spike ${right}`);
      } else this.reportAt('rings-share-edge', `${other} ${ring}`, left);
      this.explained.add(this.placeOf(left)).add(this.placeOf(right));
    }
  }

  /** Rings of one polygon may touch, unless the touches close a loop, which cuts off part of the interior. */
  checkJunctions(): void {
    const { realm, shellOf } = this.arrangement;
    const touching = new DisjointSets(shellOf.length);
    for (let vertex = 0; vertex < realm.x.length; vertex++) {
      if (realm.degree(vertex) <= 2 || this.explained.has(this.placeOf(vertex))) continue;
      const rings = realm.halfsegmentsAt(vertex).map((halfsegment) => realm.source[halfsegment >> 1]);
      rings.sort((a, b) => a - b);
      // Each pass of a ring brings two halfsegments.
      for (let i = 2; i < rings.length; i += 2) {
        const [other, ring] = [rings[i - 2], rings[i]];
        if (other === ring) this.reportAt('self-touch', vertex, vertex);
        else if (shellOf[other] === shellOf[ring] && !touching.join(other, ring)) {
          this.reportAt('disconnected-interior', vertex, vertex);
        }
      }
    }
  }

  checkFaces(): void {
    const { realm, shellOf } = this.arrangement;
    const coverage = new Coverage(realm, shellOf);
    coverage.visit((edge, shells) => {
      const vertex = realm.left[edge];
      for (const shell of shells) {
        const holes = coverage.holesAround(shell);
        if (holes.length > 0 && !coverage.inRing(shell)) this.reportAt('hole-outside-shell', holes[0], vertex);
        if (holes.length > 1) this.reportAt('holes-overlap', Math.max(holes[0], holes[holes.length - 1]), vertex);
        if (coverage.polygons > 1 && coverage.inPolygon(shell)) this.reportAt('polygons-overlap', shell, vertex);
      }
    });
  }

  private placeOf(vertex: number): string {
    return `${this.arrangement.realm.x[vertex]} ${this.arrangement.realm.y[vertex]}`;
  }

  private reportAt(kind: ProblemKind, subject: string | number, vertex: number): void {
    this.report(kind, subject, this.arrangement.realm.x[vertex], this.arrangement.realm.y[vertex]);
  }

  private report(kind: ProblemKind, subject: string | number, x: number, y: number): void {
    const key = `${kind} ${subject}`;
    if (!this.reported.has(key)) this.problems.push(problemAt(kind, x, y));
    this.reported.add(key);
  }
}
