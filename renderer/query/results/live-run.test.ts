import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { clearRun, isRunning, startRun, stopRun, useResults } from './live-run.ts';

/** Answers the query "quick" at once, and never reports on another. */
vi.mock('../../store/host.ts', () => ({
  host: () => ({
    runQuery: ({ text }) =>
      text === 'quick' ? Promise.resolve({ run: 1, done: true, rowCount: 1 }) : new Promise(() => {}),
    queryRows: async () => [['a']],
    queryMatches: async () => ['a'],
  }),
}));

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  clearRun();
  vi.useRealTimers();
});

test('a run that is slow to report can be stopped, and does not show the rows of the query before', async () => {
  startRun('quick');
  await vi.advanceTimersByTimeAsync(1000);
  expect(useResults.getState().matches).toEqual(['a']);
  expect(isRunning(useResults.getState())).toBe(false);

  startRun('slow');
  await vi.advanceTimersByTimeAsync(1000);
  expect(useResults.getState()).toMatchObject({ state: undefined, matches: [] });
  expect(isRunning(useResults.getState())).toBe(true);
  stopRun();
  expect(useResults.getState()).toMatchObject({ text: 'slow', stopped: true });
  expect(isRunning(useResults.getState())).toBe(false);
});
