import { basename } from 'node:path';
import type { ReadResult } from '../../core/formats/types.ts';

/** Where an open document came from. The recovery journal stores it. */
export interface Origin {
  /** The file that was opened or last saved; null for a new document. */
  readonly path: string | null;
  /** Null for an image. */
  readonly format: string | null;
  /** The SHA-256 of what was read or written at `path`, if a plain save goes there; otherwise null. */
  readonly digest: string | null;
  /** The file holds things that the document does not, so nothing may be written over it. */
  readonly isRicher: boolean;
  /** Where a relative image link starts. It stays put on "Save as", so links in the undo history stay right too. */
  readonly linkFolder: string | null;
}

export const UNTITLED: Origin = { path: null, format: null, digest: null, isRicher: false, linkFolder: null };

/** Other tools' files hold far more than regions. GeoJSON is kept whole unless the reader said otherwise. */
export function isRicher({ format, warnings }: Pick<ReadResult, 'format' | 'warnings'>): boolean {
  return format !== 'xml' && (format !== 'geojson' || warnings.length > 0);
}

export function nameOf({ path }: Origin): string {
  return path === null ? 'Untitled' : basename(path);
}
