import { useEffect, useState } from 'react';

const SLICE_MS = 10;

/** Long work that yields wherever it may pause, giving the share done so far. */
type SlicedWork<T> = () => Generator<number, T>;

interface Sliced<T> {
  /** The result of the last work that finished: an older one's while this runs. */
  readonly result: T | undefined;
  /** Undefined unless the work is taking long enough to be worth showing. */
  readonly fraction: number | undefined;
}

/** Does work in slices between frames, starting again whenever it is given other work. */
export function useSliced<T>(work: SlicedWork<T>): Sliced<T> {
  const [state, setState] = useState<Sliced<T> & { failure?: unknown }>({ result: undefined, fraction: undefined });
  useEffect(() => {
    const steps = work();
    let timer: ReturnType<typeof setTimeout>;
    let slices = 0;
    const slice = () => {
      const end = performance.now() + SLICE_MS;
      try {
        let step = steps.next();
        while (!step.done && performance.now() < end) step = steps.next();
        if (step.done) return setState({ result: step.value, fraction: undefined });
        const fraction = step.value;
        if (++slices % 10 === 0) setState(({ result }) => ({ result, fraction }));
        timer = setTimeout(slice);
      } catch (failure) {
        setState({ result: undefined, fraction: undefined, failure });
      }
    };
    slice();
    return () => clearTimeout(timer);
  }, [work]);
  if (state.failure) throw state.failure;
  return state;
}

export function allAtOnce<T>(steps: Generator<number, T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** Passes on what a slow generator makes, leaving time for the window to draw, and tells how many it has had. */
export async function* betweenFrames<T>(items: Iterable<T>, onProgress: (count: number) => void): AsyncGenerator<T> {
  let count = 0;
  let end = performance.now() + 4 * SLICE_MS;
  for (const item of items) {
    yield item;
    count++;
    if (performance.now() < end) continue;
    onProgress(count);
    await new Promise((resolve) => setTimeout(resolve));
    end = performance.now() + 4 * SLICE_MS;
  }
}
