import type { Box, Geometry, Point } from '../../core/geometry/types.ts';
import type { WandSettings } from '../../core/tracing/settings.ts';
import type { Traced } from '../../core/tracing/traced.ts';
import { Wand } from '../../core/tracing/wand.ts';
import { serveJobs } from '../image/job.ts';
import { type Excerpt, pixelsOf } from './excerpt.ts';

/** Coordinates are pixels of the excerpt. */
export interface WandRequest {
  readonly level: number;
  /** Left out when it is the one last sent for this level. */
  readonly excerpt?: Excerpt;
  readonly at: Point;
  readonly settings: WandSettings;
  readonly neighbours: readonly Geometry[];
  readonly within: Box;
}

const wands: Wand[] = [];

serveJobs<WandRequest, Traced | undefined>(({ level, excerpt, at, settings, ...surroundings }) => {
  if (excerpt) wands[level] = new Wand(pixelsOf(excerpt));
  return wands[level].select(at, settings, surroundings);
});
