import { labelOf, type Region } from '../document/configuration.ts';
import { prepare, type PreparedRegion } from '../geometry/prepared.ts';
import type { Frame } from '../geometry/types.ts';
import { BoxRow } from '../relations/box-row.ts';
import { cardinalPercentages, cardinalRelation } from '../relations/cardinal.ts';
import { directionsOf } from '../relations/directions.ts';
import { distance } from '../relations/distance.ts';
import { type CardinalRelation, formatCardinal, isOneTile, TILES } from '../relations/tiles.ts';
import { topology } from '../relations/topology.ts';
import { ByteWriter } from './byte-writer.ts';
import { createLayout, type Layout, type LayoutSpec, rowText } from './layout.ts';

/** The columns that follow the cardinal relation. */
export interface RelationChoice {
  readonly percent?: boolean;
  readonly topology?: boolean;
  readonly directions?: boolean;
  readonly distance?: boolean;
}

/** Plain data, so that workers can each write a share of the rows. */
export interface RelationTable {
  readonly frame: Frame;
  readonly primaries: readonly Region[];
  readonly references: readonly Region[];
  readonly choice: RelationChoice;
  readonly layout: LayoutSpec;
}

const RELATION_COLUMN = 4;

export function relationColumns(choice: RelationChoice): string[] {
  const optional = (['topology', 'directions', 'distance'] as const).filter((name) => choice[name]);
  return [
    'primary_id',
    'primary',
    'reference_id',
    'reference',
    'relation',
    ...(choice.percent ? TILES : []),
    ...optional,
  ];
}

/** Writes a row for each pair of different regions with area. Pairs are numbered by primary, then by reference. */
export class RelationRows {
  readonly #table: RelationTable;
  readonly #layout: Layout;
  readonly #out = new ByteWriter();
  readonly #shares = new Float64Array(TILES.length);
  readonly #references: (PreparedRegion | null)[];
  readonly #boxes: BoxRow;
  readonly #referencePieces: Int32Array;
  readonly #relationPieces = new Int32Array(1 << TILES.length).fill(-1);
  /** Topologies and lists of directions, by their text. */
  readonly #wordPieces = new Map<string, number>();

  constructor(table: RelationTable) {
    this.#table = table;
    this.#layout = createLayout(table.layout);
    this.#references = table.references.map(({ geometry }) => prepare(geometry, table.frame));
    this.#boxes = new BoxRow(this.#references);
    this.#referencePieces = Int32Array.from(table.references, (region) => this.#namePiece(region, 2));
  }

  /** The rows of pairs `from` up to `to`, as UTF-8 that is valid until the next call. */
  write(from: number, to: number): Uint8Array<ArrayBuffer> {
    const width = this.#references.length;
    for (let primary = Math.floor(from / width); primary * width < to; primary++) {
      const first = primary * width;
      this.#writePrimary(this.#table.primaries[primary], Math.max(0, from - first), Math.min(width, to - first));
    }
    return this.#out.take();
  }

  #writePrimary(region: Region, from: number, to: number): void {
    const { frame, references, choice } = this.#table;
    const primary = prepare(region.geometry, frame);
    if (!primary) return;
    const out = this.#out;
    const piece = this.#namePiece(region, 0);
    const hasMore = choice.topology || choice.directions || choice.distance;
    const boxTiles = this.#boxes.tilesOf(primary, from, to);
    for (let i = from; i < to; i++) {
      const reference = this.#references[i];
      if (reference === null || references[i] === region) continue;
      out.writePiece(piece);
      out.writePiece(this.#referencePieces[i]);
      if (isOneTile(boxTiles[i])) out.writePiece(this.#relationPiece(boxTiles[i]));
      else if (choice.percent) this.#writePercentages(primary, reference);
      else out.writePiece(this.#relationPiece(cardinalRelation(primary, reference)));
      if (hasMore) this.#writeMore(primary, reference);
    }
  }

  #writePercentages(primary: PreparedRegion, reference: PreparedRegion): void {
    const relation = cardinalPercentages(primary, reference, this.#shares);
    this.#out.writePiece(this.#relationPiece(relation));
    if (isOneTile(relation)) return;
    for (let tile = 0; tile < TILES.length; tile++) {
      this.#out.writeAscii(this.#layout.cell(RELATION_COLUMN + 1 + tile, Math.round(this.#shares[tile] * 1e6) / 1e6));
    }
  }

  #writeMore(primary: PreparedRegion, reference: PreparedRegion): void {
    const { choice } = this.#table;
    let column = RELATION_COLUMN + 1 + (choice.percent ? TILES.length : 0);
    if (choice.topology) this.#writeWords(column++, topology(primary, reference));
    if (choice.directions) this.#writeWords(column++, directionsOf(primary, reference).join(' '));
    if (choice.distance) this.#out.writeAscii(this.#layout.cell(column, distance(primary, reference)));
  }

  #writeWords(column: number, words: string): void {
    let piece = this.#wordPieces.get(words);
    if (piece === undefined)
      this.#wordPieces.set(words, (piece = this.#out.addPiece(this.#layout.cell(column, words))));
    this.#out.writePiece(piece);
  }

  #relationPiece(relation: CardinalRelation): number {
    const known = this.#relationPieces[relation];
    return known < 0 ? (this.#relationPieces[relation] = this.#out.addPiece(this.#relationText(relation))) : known;
  }

  /** Most pairs lie in one tile, and all their cells are one piece. */
  #relationText(relation: CardinalRelation): string {
    const isWhole = this.#table.choice.percent && isOneTile(relation);
    const shares = isWhole ? TILES.map((_, tile) => (relation === 1 << tile ? 100 : 0)) : [];
    return rowText(this.#layout, [formatCardinal(relation), ...shares], RELATION_COLUMN);
  }

  #namePiece(region: Region, column: number): number {
    return this.#out.addPiece(rowText(this.#layout, [region.id, labelOf(region)], column));
  }
}
