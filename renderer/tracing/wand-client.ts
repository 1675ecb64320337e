import { boxesMeet, boxOf } from '../../core/geometry/box.ts';
import type { Box, Geometry, Point } from '../../core/geometry/types.ts';
import {
  type Affine,
  compose,
  invert,
  transformBox,
  transformGeometry,
  transformPoint,
} from '../../core/images/affine.ts';
import type { WandSettings } from '../../core/tracing/settings.ts';
import { placed, type Traced } from '../../core/tracing/traced.ts';
import { runJob } from '../image/job.ts';
import { type Pyramid, TILE_SIZE } from '../image/pyramid.ts';
import { type Excerpt, excerptOf } from './excerpt.ts';
import type { WandRequest } from './wand-worker.ts';

/** In document coordinates. */
interface WandQuestion {
  readonly at: Point;
  readonly settings: WandSettings;
  readonly neighbours: readonly Geometry[];
  /** From the image's pixels to the document. */
  readonly transform: Affine;
}

/** A level of up to this many tiles is searched whole; of a larger one, a square of `AROUND` tiles to each side. */
const WHOLE = 36;
const AROUND = 2;

/** The wand for one image, in a worker. It takes one question at a time. */
export class WandClient {
  readonly #worker = new Worker(new URL('./wand-worker.ts', import.meta.url), { type: 'module' });
  readonly #closed = new AbortController();
  /** For each level, the excerpt that the worker has. */
  readonly #sent: string[] = [];

  constructor(readonly pyramid: Pyramid) {}

  close(): void {
    this.#closed.abort();
    this.#worker.terminate();
  }

  /** Works at full resolution, and at a coarser level for an area that runs out of the tiles around the point. */
  async select({ at, settings, neighbours, transform }: WandQuestion): Promise<Traced | undefined> {
    const { pyramid } = this;
    const pixel = transformPoint(invert(transform), at.x, at.y);
    if (!(pixel.x >= 0 && pixel.y >= 0 && pixel.x < pyramid.width && pixel.y < pyramid.height)) return undefined;
    for (let level = 0; ; level++) {
      const excerpt = excerptOf(pyramid, level, this.#rangeAround(pixel, level));
      const toDocument = compose(transform, excerpt.toImage);
      const covered = transformBox(transform, excerpt.box);
      const key = JSON.stringify(excerpt.box);
      const request: WandRequest = {
        level,
        excerpt: this.#sent[level] === key ? undefined : excerpt,
        at: transformPoint(invert(excerpt.toImage), pixel.x, pixel.y),
        settings,
        neighbours: neighbours
          .filter((geometry) => boxesMeet(boxOf(geometry), covered))
          .map((geometry) => transformGeometry(invert(toDocument), geometry)),
        within: this.#clearOfCuts(excerpt),
      };
      this.#sent[level] = '';
      const traced = await runJob<Traced | undefined>(this.#worker, request, { signal: this.#closed.signal });
      this.#sent[level] = key;
      if (traced) return placed([traced], toDocument)[0];
    }
  }

  #rangeAround({ x, y }: Point, level: number): Box | undefined {
    const rows = this.pyramid.levels[level];
    if (rows.length * rows[0].length <= WHOLE) return undefined;
    const [column, row] = [x, y].map((value) => Math.floor(value / (TILE_SIZE * 2 ** level)));
    return {
      minX: Math.max(0, column - AROUND),
      minY: Math.max(0, row - AROUND),
      maxX: column + AROUND + 1,
      maxY: row + AROUND + 1,
    };
  }

  /** The excerpt without its outermost pixels, on the sides where the image goes on. */
  #clearOfCuts({ box, width, height }: Excerpt): Box {
    return {
      minX: Number(box.minX > 0),
      minY: Number(box.minY > 0),
      maxX: width - Number(box.maxX < this.pyramid.width),
      maxY: height - Number(box.maxY < this.pyramid.height),
    };
  }
}
