/** Options that several commands share, and the types that they arrive in. */
import { InvalidArgumentError, Option } from 'commander';
import { parseDecimal } from '../core/formats/numbers.ts';
import type { ReadChoices } from '../core/formats/types.ts';

export type ReaderOptions = ReadChoices;

export interface OutputOptions {
  readonly output?: string;
}

export interface RowOptions extends OutputOptions {
  readonly format?: 'table' | 'csv' | 'json';
}

export function readerOptions(): Option[] {
  return [
    new Option('--y-axis <way>', 'down for pixels, up for map coordinates').choices(['up', 'down']),
    new Option('--planar', 'the coordinates are not longitude and latitude, however small'),
    new Option('--name-field <field>', 'the property or column that holds the names'),
    new Option('--encoding <name>', 'of text that does not state its own, such as windows-1253'),
    new Option('--image <name>', 'which image to read from a file that annotates many'),
    new Option('--layer <name>', 'which object of a TopoJSON file, or which file of an archive'),
  ].map((option) => option.helpGroup('Reading:'));
}

export function rowOptions(): Option[] {
  return [
    new Option('--format <format>', 'table on a terminal, otherwise csv').choices(['table', 'csv', 'json']),
    new Option('-o, --output <file>', 'write to a file instead of standard output'),
  ];
}

export function documentOutput(): Option {
  return new Option('-o, --output <file>', 'write the format of its extension, instead of GeoJSON on standard output');
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function finiteNumber(text: string): number {
  const value = parseDecimal(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('Give a number.');
  return value;
}

export function readerOptionsOf({ yAxis, planar, nameField, encoding, image, layer }: ReaderOptions): ReaderOptions {
  return { yAxis, planar, nameField, encoding, image, layer };
}
