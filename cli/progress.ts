import { isTerminal, standardStream } from './streams.ts';

const QUIET_MS = 700;
const REDRAW_MS = 150;
const BAR_LENGTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** A line on a terminal's standard error, which the function returned takes away again. */
export function showWhileWaiting(text: string): () => void {
  const show = (line: string) => void (isTerminal('stderr') && standardStream('stderr').write(CLEAR_LINE + line));
  show(text);
  return () => show('');
}

/** One line on a terminal's standard error, for a job that turns out to be long. */
export class Progress {
  readonly #label: string;
  readonly #isWanted: boolean;
  readonly #started = performance.now();
  #nextDraw = this.#started + QUIET_MS;
  #isShown = false;

  /** Results that stream to standard output are their own sign of life on a terminal, and the two would mix. */
  constructor(label: string, streamsToStdout = false) {
    this.#label = label;
    this.#isWanted = isTerminal('stderr') && !(streamsToStdout && isTerminal('stdout'));
  }

  show(fraction: number): void {
    const now = performance.now();
    if (!this.#isWanted || now < this.#nextDraw) return;
    this.#nextDraw = now + REDRAW_MS;
    this.#isShown = true;
    const bar = '#'.repeat(Math.floor(fraction * BAR_LENGTH)).padEnd(BAR_LENGTH, '.');
    const seconds = Math.ceil((((now - this.#started) / 1000) * (1 - fraction)) / fraction);
    const left = fraction > 0.01 ? `, about ${seconds} s left` : '';
    standardStream('stderr').write(`${CLEAR_LINE}${this.#label} [${bar}] ${Math.floor(fraction * 100)}%${left}`);
  }

  end(): void {
    if (this.#isShown) standardStream('stderr').write(CLEAR_LINE);
    this.#isShown = false;
  }
}
