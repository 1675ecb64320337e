import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { IMAGE_EXTENSIONS } from '../../core/images/header.ts';
import type { FileEntry, Folder, FolderEntry } from '../contract.ts';
import { fileError } from '../failure.ts';
import { type Access, succeeds } from './access.ts';

export function entryOf(path: string): FileEntry {
  return { name: basename(path) || path, path };
}

export async function listFolder(path: string, access: Access): Promise<Folder> {
  const entries = await entriesOf(path, access, () => true);
  const parent = dirname(path);
  return {
    path,
    parent: parent !== path && (await succeeds(access.checkWrite(parent))) ? parent : null,
    roots: access.roots.map(entryOf),
    entries: [...entries.filter(({ kind }) => kind === 'folder'), ...entries.filter(({ kind }) => kind === 'file')],
  };
}

export async function listImages(folder: string, access: Access): Promise<FileEntry[]> {
  const isImage = (name: string) => IMAGE_EXTENSIONS.includes(extname(name).slice(1).toLowerCase());
  const entries = await entriesOf(folder, access, isImage);
  return entries.filter(({ kind }) => kind === 'file').map(({ path }) => entryOf(path));
}

/** Leaves out hidden files, broken links and links that lead out of reach. */
async function entriesOf(folder: string, access: Access, wanted: (name: string) => boolean): Promise<FolderEntry[]> {
  await access.checkRead(folder);
  const found = await readdir(folder, { withFileTypes: true }).catch((error) => {
    throw fileError(error, 'read', folder);
  });
  const entries = await Promise.all(
    found
      .filter(({ name }) => !name.startsWith('.') && wanted(name))
      .map(async (item): Promise<FolderEntry[]> => {
        const path = join(folder, item.name);
        if (item.isSymbolicLink() && !(await succeeds(access.checkRead(path)))) return [];
        const stats = await stat(path).catch(() => undefined);
        if (!stats?.isFile() && !stats?.isDirectory()) return [];
        const kind = stats.isFile() ? 'file' : 'folder';
        return [{ name: item.name, path, kind, size: stats.size, modified: stats.mtimeMs }];
      }),
  );
  const natural = new Intl.Collator('en', { numeric: true });
  return entries.flat().sort((a, b) => natural.compare(a.name, b.name));
}
