import { detectRegions } from '../../core/tracing/detect.ts';
import type { DetectSettings } from '../../core/tracing/settings.ts';
import type { Traced } from '../../core/tracing/traced.ts';
import { serveJobs } from '../image/job.ts';
import { type Excerpt, pixelsOf } from './excerpt.ts';

export interface DetectRequest {
  readonly excerpt: Excerpt;
  readonly settings: DetectSettings;
}

serveJobs<DetectRequest, Traced[]>(({ excerpt, settings }, report) =>
  detectRegions(pixelsOf(excerpt), settings, report),
);
