import { InvalidArgumentError, Option } from 'commander';
import { DETECT_DEFAULTS, DIVIDING_LINES } from '../../core/tracing/settings.ts';
import { finiteNumber, wholeNumber } from '../options.ts';

function distance(text: string): number {
  const value = finiteNumber(text);
  if (value < 0) throw new InvalidArgumentError('Give a number of 0 or more.');
  return value;
}

export function detectOptions(): Option[] {
  const { tolerance, lines, minArea, simplify } = DETECT_DEFAULTS;
  return [
    new Option('--tolerance <number>', 'colours closer than this are one; black to white is 255')
      .argParser(wholeNumber(1, 255))
      .default(tolerance),
    new Option('--lines <which>', 'the lines that divide areas of one colour').choices(DIVIDING_LINES).default(lines),
    new Option('--min-area <pixels>', 'smaller areas go to their neighbours')
      .argParser(wholeNumber(0))
      .default(minArea),
    new Option('--simplify <pixels>', 'how far a border may stray').argParser(distance).default(simplify),
    new Option('--by-color', 'make one region of all the areas of a colour'),
  ];
}
