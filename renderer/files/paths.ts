import { baseName } from '../../core/formats/paths.ts';

/** With its closing slash; empty for a bare name. */
export const folderOf = (path: string): string => path.slice(0, path.length - baseName(path).length);

export function hasExtension(name: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => extension === '*' || name.toLowerCase().endsWith(`.${extension}`));
}

/** What a typed name or path means in a folder. */
export function resolvePath(folder: string, typed: string, separator: string): string {
  if (/^([/\\]|[a-z]:[/\\])/i.test(typed)) return typed;
  return folder.endsWith(separator) ? folder + typed : folder + separator + typed;
}
