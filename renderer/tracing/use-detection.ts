import { useEffect, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { type Affine, compose } from '../../core/images/affine.ts';
import { type DetectSettings, halvingsFor, reducedSettings } from '../../core/tracing/settings.ts';
import { placed, type Traced } from '../../core/tracing/traced.ts';
import { type JobOptions, runJob } from '../image/job.ts';
import type { Pyramid } from '../image/pyramid.ts';
import type { DetectRequest } from './detect-worker.ts';
import { excerptOf } from './excerpt.ts';

export interface Picture {
  readonly pyramid: Pyramid;
  /** From its pixels to the document. */
  readonly transform: Affine;
}

interface Detection {
  /** In document coordinates. While a new search runs, these are the last one's. */
  readonly traced: readonly Traced[];
  /** The settings that `traced` or `failure` belong to. */
  readonly settings?: DetectSettings;
  readonly failure?: string;
}

/** Long enough to pass over the values of a slider that is being dragged. */
const PAUSE_MS = 150;

async function detect(
  { pyramid, transform }: Picture,
  settings: DetectSettings,
  options: JobOptions,
): Promise<Traced[]> {
  const level = halvingsFor(pyramid.width, pyramid.height);
  const request: DetectRequest = { excerpt: excerptOf(pyramid, level), settings: reducedSettings(settings, level) };
  const worker = new Worker(new URL('./detect-worker.ts', import.meta.url), { type: 'module' });
  try {
    return placed(await runJob<Traced[]>(worker, request, options), compose(transform, request.excerpt.toImage));
  } finally {
    worker.terminate();
  }
}

/** Searches again whenever the settings change, and stops on unmounting. `progress` is undefined once it is done. */
export function useDetection(picture: Picture, settings: DetectSettings): Detection & { progress: number | undefined } {
  const [detection, setDetection] = useState<Detection>({ traced: [] });
  const [progress, setProgress] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
      detect(picture, settings, { signal, onProgress: setProgress }).then(
        (traced) => setDetection({ traced, settings }),
        (error) => signal.aborted || setDetection({ traced: [], settings, failure: messageOf(error) }),
      );
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
      setProgress(0);
    };
  }, [picture, settings]);
  return { ...detection, progress: detection.settings === settings ? undefined : progress };
}
