/**
 * Everything that the page may ask of its host, and everything that the host tells the page. Electron's main process
 * and the loopback server both answer it with `Session`. This file holds types alone, so that the page can import it.
 */
import type { Configuration, NamedQuery } from '../core/document/configuration.ts';
import type { Edit } from '../core/document/edits.ts';
import type { ReadChoices } from '../core/formats/types.ts';
import type { Line } from '../core/geometry/types.ts';
import type { Georeference } from '../core/images/georeference.ts';
import type { QueryStatus } from '../core/query/types.ts';

/** Calls that read or change the document take effect in the order in which they were made. */
export interface Methods {
  /** The page's first call, also after a reload. */
  start(): Startup;
  setPreference(request: { name: string; value: string }): void;

  /** Opens a document, or an image: with the annotations of the same name beside it, or else as a new document. */
  open(request: OpenRequest & Replacing): OpenDocument;
  /** Starts an untitled document. */
  create(request: Replacing): OpenDocument;
  close(request: Replacing): void;
  /** Reads a file's regions and lines without opening it. */
  importFile(request: OpenRequest): Imported;
  /** Resolves once the edit is in the recovery journal. After a refusal nothing can be saved until `resync`. */
  edit(request: { edit: Edit }): DocumentState;
  /** Replaces the host's copy with the page's. */
  resync(request: { configuration: Configuration }): DocumentState;
  /** Writes XML to `path`, or else to the document's `savePath`. `overwrite` overrules a `changed-on-disk` failure. */
  save(request: { path?: string; overwrite?: boolean; relations?: 'all' | 'none' }): Written & { state: DocumentState };
  /** Writes a copy in any writable format. The document keeps its name and its unsaved mark. */
  exportDocument(request: { path: string; format: string; relations?: 'all' | 'none' }): Written;

  /** Unsaved work that no window holds, newest first. */
  listRecoveries(): Recovery[];
  recover(request: { id: string } & Replacing): OpenDocument;
  discardRecovery(request: { id: string }): void;
  listRecent(): FileEntry[];
  clearRecent(): void;

  /** `file` is the document's `image.file`, or a path that the user chose. Anything but an image is refused. */
  readImage(request: { file: string }): ImageFile;
  /** The images in the folder of the document's image, in natural order, and the position of that image or -1. */
  listFolderImages(): { images: FileEntry[]; position: number };

  /** For the served app's file chooser. Without a path, lists the folder last used. */
  listFolder(request: { path?: string }): Folder;
  createFolder(request: { path: string }): void;
  /** The system's file dialog, where `HostInfo.kind` is `electron`. Null when the user cancels. */
  chooseFile(request: FileChoice): string | null;

  /** Runs a query on the document as it is now, ending the window's previous run. Reports progress; can be cancelled. */
  runQuery(request: { text: string; limit?: number }): QueryState;
  /** Rows of the latest run, during it or after it, as region ids in the order of its variables. */
  queryRows(request: { run: number; start: number; count: number }): string[][];
  /** The ids of the regions in any row of the latest run so far. */
  queryMatches(request: { run: number }): string[];
  /** Streams every row to a CSV file. Reports progress; can be cancelled. */
  exportQuery(request: { text: string; path: string }): ExportState;
  /** Reads a stored query, as XML or as text. With `alone`, a document is refused, quickly however large it is. */
  readQuery(request: { path: string; alone?: boolean }): NamedQuery;

  /** Replaces the native menu bar. A chosen item comes back as a `command` event. Does nothing when served. */
  setMenu(request: { menus: readonly Menu[] }): void;
  /** Makes native dialogs and the title bar follow the page's theme. Does nothing when served. */
  setTheme(request: { theme: Theme }): void;
}

/** The calls behind `Host.writeFile` and `Host.pathsOf`. */
export interface TransferMethods {
  beginWrite(request: { path: string }): { transfer: number };
  /** Begins a copy of a dropped file. Files of one `drop` land in one folder. */
  beginDrop(request: { drop: string; name: string }): { transfer: number; path: string };
  writeChunk(request: { transfer: number; bytes: Uint8Array }): void;
  endWrite(request: { transfer: number; keep: boolean }): void;
}

export interface Progress {
  runQuery: QueryState;
  exportQuery: ExportState;
}

export interface Events {
  /** The document's name, unsaved mark or standing on disk changed. Null once it is closed. */
  document: DocumentState | null;
  /** The desktop or a second launch asks for a file. The page opens it as if the user had chosen it. */
  open: OpenRequest;
  /** The id of a native menu item. */
  command: string;
  /** Whether the host can be reached. Calls made meanwhile wait, and are sent when it is back. */
  connection: boolean;
}

export interface CallOptions<P = never> {
  /** Aborting rejects the call with a `cancelled` failure. Calls that change the document always run to their end. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: P) => void;
}

export type AllMethods = Methods & TransferMethods;
export type Method = keyof AllMethods;
export type RequestOf<M extends Method> = Parameters<AllMethods[M]> extends [infer R] ? R : void;
export type ResultOf<M extends Method> = ReturnType<AllMethods[M]>;
export type ProgressOf<M extends Method> = M extends keyof Progress ? Progress[M] : never;

export type Calls<Names extends Method> = {
  readonly [M in Names]: (request: RequestOf<M>, options?: CallOptions<ProgressOf<M>>) => Promise<ResultOf<M>>;
};

export type FileContent = Uint8Array | string | Iterable<string> | AsyncIterable<string>;

/** The host as the page sees it. A call that fails rejects with a `HostError`. */
export interface Host extends Calls<keyof Methods> {
  /** Returns the function that stops listening. */
  on<E extends keyof Events>(event: E, listener: (payload: Events[E]) => void): () => void;
  /** Writes a file whole or not at all. Text is UTF-8, and is pulled no faster than the disk takes it. */
  writeFile(path: string, content: FileContent, options?: CallOptions): Promise<void>;
  /** Paths for dropped files: their own in Electron, those of private copies when served. */
  pathsOf(files: readonly File[]): Promise<string[]>;
}

/** Why a call failed. `message` is always fit to show. */
export type Failure = { readonly message: string } & (
  | { readonly code: 'input' | 'not-found' | 'forbidden' | 'cancelled' | 'internal' }
  /** Another program or window changed the file since this window read or wrote it. */
  | { readonly code: 'changed-on-disk' }
  /** The file holds a query and no regions: `readQuery` reads it. */
  | { readonly code: 'stored-query' }
  /** The file describes several images: open it again with one of these as `image`. */
  | { readonly code: 'choose-image'; readonly images: readonly string[]; readonly details: readonly string[] }
  /** The file's text is not UTF-8: open it again with an `encoding`. `details` show a word of it in each of these. */
  | { readonly code: 'choose-encoding'; readonly encodings: readonly string[]; readonly details: readonly string[] }
);

export interface Startup {
  readonly info: HostInfo;
  readonly preferences: Readonly<Record<string, string>>;
  /** The document that this window had before the page was reloaded. */
  readonly document: OpenDocument | null;
  /** The file named at launch, given once. The page opens it as if the user had chosen it. */
  readonly open: OpenRequest | null;
}

export interface HostInfo {
  readonly kind: 'electron' | 'served';
  readonly version: string;
  /** Of paths on the host, whose system may differ from the browser's. */
  readonly separator: string;
  readonly examples: readonly Example[];
}

export interface FileEntry {
  readonly name: string;
  readonly path: string;
}

/** Opens with `open({ path })`, as a copy that asks where to be saved. `name` is the document's own. */
export type Example = FileEntry;

export interface OpenRequest extends ReadChoices {
  readonly path: string;
  /** Reads a PNG as a mask of regions. `open` would take it as a picture; `importFile` always takes it as a mask. */
  readonly mask?: boolean;
}

export interface Replacing {
  /** The user chose to drop the current document's unsaved changes. Otherwise they stay among the recoveries. */
  readonly discard?: boolean;
}

export interface Imported {
  readonly configuration: Configuration;
  readonly warnings: readonly string[];
  /** Loose linework, which is no part of the document. */
  readonly lines: readonly Line[];
  /** In which the file's text was read, where that is known. */
  readonly encoding?: string;
}

export interface OpenDocument extends Imported {
  readonly state: DocumentState;
}

export interface DocumentState {
  /** For the title bar: the file's name, or `Untitled`. */
  readonly name: string;
  /** The file that the document was read from or last saved to. */
  readonly path: string | null;
  /** The id of that file's format; null for an image or an untitled document. */
  readonly format: string | null;
  /** Where a plain `save` writes. Null for imports, examples and new documents, which must ask. */
  readonly savePath: string | null;
  /** What "Save as" should offer. */
  readonly suggestedPath: string;
  /** The document differs from what was opened or last saved. */
  readonly dirty: boolean;
  /** Another program or window has changed the file at `savePath`. */
  readonly changedOnDisk: boolean;
  /** Why edits are not reaching the recovery journal. They can still be saved. */
  readonly journalProblem: string | null;
}

export interface Written {
  readonly path: string;
  readonly warnings: readonly string[];
}

export interface Recovery {
  readonly id: string;
  readonly name: string;
  readonly path: string | null;
  /** When the last edit was made, in milliseconds since 1970. */
  readonly time: number;
}

export interface ImageFile {
  /** Absolute. To link a document to this image, put it in `image.file`: saving makes it relative. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** From a world file beside the image. */
  readonly georeference: Georeference | null;
}

export interface FolderEntry extends FileEntry {
  readonly kind: 'folder' | 'file';
  readonly size: number;
  readonly modified: number;
}

export interface Folder {
  readonly path: string;
  /** Null at the top of what the host may reach. */
  readonly parent: string | null;
  readonly roots: readonly FileEntry[];
  /** Folders first, in natural order, without hidden files. */
  readonly entries: readonly FolderEntry[];
}

export interface FileChoice {
  readonly mode: 'open' | 'save';
  readonly title: string;
  /** A path, or a bare name to offer in the folder last used. */
  readonly defaultPath?: string;
  /** Extensions are written without their dot. */
  readonly filters?: readonly { readonly name: string; readonly extensions: readonly string[] }[];
}

export interface QueryState extends QueryStatus {
  /** Names this run in `queryRows` and `queryMatches`. */
  readonly run: number;
}

export type ExportState = Pick<QueryStatus, 'rowCount' | 'progress'>;

export type Theme = 'system' | 'light' | 'dark';

export interface Menu {
  readonly label: string;
  readonly items: readonly MenuItem[];
}

export type MenuItem = 'separator' | Menu | MenuCommand;

export interface MenuCommand {
  readonly id: string;
  readonly label: string;
  /** In Electron's spelling, such as `CmdOrCtrl+Shift+S`. The menu only shows it: the page handles the keys. */
  readonly accelerator?: string;
  readonly enabled?: boolean;
  readonly checked?: boolean;
  /** While a text field has the focus, the item does this to the text instead of sending its command. */
  readonly textRole?: 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll';
}
