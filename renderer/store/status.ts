import { create } from 'zustand';
import type { Point } from '../../core/geometry/types.ts';

export interface Progress {
  readonly label: string;
  /** From 0 to 1; left out when the end is not known. */
  readonly fraction?: number;
  readonly cancel?: () => void;
}

interface StatusState {
  /** What the current tool does next. */
  readonly hint: string;
  /** In document coordinates; undefined while the pointer is off the map. */
  readonly cursor: Point | undefined;
  /** Screen pixels per document unit. */
  readonly zoom: number | undefined;
  readonly jobs: ReadonlyMap<string, Progress>;
}

export const useStatus = create<StatusState>(() => ({ hint: '', cursor: undefined, zoom: undefined, jobs: new Map() }));

/** Shows a job in the status bar, or with `undefined` takes it away. */
export function setProgress(job: string, progress: Progress | undefined): void {
  const jobs = new Map(useStatus.getState().jobs);
  if (progress) jobs.set(job, progress);
  else if (!jobs.delete(job)) return;
  useStatus.setState({ jobs });
}

export async function withProgress<T>(label: string, work: () => Promise<T>): Promise<T> {
  setProgress(label, { label });
  try {
    return await work();
  } finally {
    setProgress(label, undefined);
  }
}
