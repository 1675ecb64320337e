/** The time of one call, in milliseconds. */
export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The least of several times: other work on the machine only ever adds. `setUp` is not timed. */
export function bestOf<T = undefined>(runs: number, work: (input: T) => unknown, setUp?: () => T): number {
  const times = Array.from({ length: runs }, () => {
    const input = setUp?.() as T;
    return time(() => work(input));
  });
  return Math.min(...times);
}

/** The least result of each measurement. They take turns, so that a slow spell of the machine falls on all alike. */
export function bestInTurns(rounds: number, measurements: readonly (() => number)[]): number[] {
  const results = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, i) => Math.min(...results.map((round) => round[i])));
}

export function milliseconds(value: number): string {
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ms`;
}

export function ratio(value: number): string {
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })}x`;
}

export function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED';
}

/** Prints Markdown, ready for the docs. */
export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}
