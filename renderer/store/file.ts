import { create } from 'zustand';
import type { Line } from '../../core/geometry/types.ts';
import type { DocumentState, FileEntry, OpenRequest, Recovery } from '../../host/contract.ts';

interface FileState {
  /** The document's name and standing on disk, as the host last told them. */
  readonly state: DocumentState | null;
  /** How the file was read. */
  readonly request: OpenRequest | undefined;
  readonly encoding: string | undefined;
  /** The images of the last file that was found to describe several. */
  readonly described?: { readonly path: string; readonly images: readonly string[] };
  /** What the reader had to say about the file, and about those whose regions were added. */
  readonly warnings: readonly string[];
  /** Loose linework that came with the file. It is no part of the document. */
  readonly lines: readonly Line[];
  readonly recent: readonly FileEntry[];
  readonly recoveries: readonly Recovery[];
  readonly connected: boolean;
}

export const useFile = create<FileState>(() => ({
  state: null,
  request: undefined,
  encoding: undefined,
  warnings: [],
  lines: [],
  recent: [],
  recoveries: [],
  connected: true,
}));
