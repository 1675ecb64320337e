import type { Configuration } from '../document/configuration.ts';
import { InputError, type Place } from '../errors.ts';
import type { Line, YAxis } from '../geometry/types.ts';
import type { FormatId } from './table.ts';

export interface ReadOptions {
  /** The file's name or path, for messages and for finding the other files of a Shapefile. */
  readonly file?: string;
  /** Overrides what the format or the file says. */
  readonly yAxis?: YAxis;
  /** The coordinates are not longitude and latitude, although they may lie within ±180 and ±90. */
  readonly planar?: boolean;
  /** The property or column that holds the names. */
  readonly nameField?: string;
  /** For text that does not mark its own encoding, or marks the wrong one. */
  readonly encoding?: string;
  /** Which image to take from a file that annotates many. */
  readonly image?: string;
  /** Which object to take from TopoJSON, or which file from an archive. */
  readonly layer?: string;
  /** Keeps the relations stored in XML, which are otherwise passed over. */
  readonly storedRelations?: boolean;
  /** Reads a file in the same folder, given its bare name. Gives undefined when there is none. */
  readonly sibling?: (name: string) => Promise<Uint8Array | undefined> | Uint8Array | undefined;
}

/** The options that a user sets. */
export type ReadChoices = Pick<ReadOptions, 'yAxis' | 'planar' | 'nameField' | 'encoding' | 'image' | 'layer'>;

/** A `Relation` element as it was written. */
export interface StoredRelation {
  readonly primary: string;
  readonly reference: string;
  readonly type: string;
  readonly percentages?: string;
}

export interface ReadResult {
  readonly configuration: Configuration;
  readonly format: FormatId;
  /** The encoding in which the text was read. Undefined for a mask. */
  readonly encoding?: string;
  /** What was skipped or changed, in sentences fit to show. Faults of geometry are not looked for here. */
  readonly warnings: string[];
  /** The file's open lines, which are no regions but can be made into one. */
  readonly lines: Line[];
  readonly storedRelations: StoredRelation[];
}

export interface WriteOptions {
  /** For XML. By default relations are stored for up to 200 regions. */
  readonly relations?: 'all' | 'none';
}

export interface WriteResult {
  /** The file's text, to be written as UTF-8. It is made as it is read, and can be read once. */
  readonly chunks: Iterable<string>;
  /** What the format cannot hold. Complete before any chunk is read. */
  readonly warnings: string[];
}

export interface Choice {
  readonly value: string;
  /** Helps to choose: the number of shapes on an image, or how the text reads in an encoding. */
  readonly detail: string;
}

/** The file can be read once the user sets `option` to one of `choices`. */
export class ChoiceError extends InputError {
  override readonly name: string = 'ChoiceError';
  readonly option: 'image' | 'encoding';
  readonly choices: readonly Choice[];

  constructor(reason: string, option: ChoiceError['option'], choices: readonly Choice[], place?: Place) {
    super(reason, place);
    this.option = option;
    this.choices = choices;
  }
}
