/** Paths are the host's, and either slash may part their names. */
const lastSlash = (path: string) => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));

export const baseName = (path: string): string => path.slice(lastSlash(path) + 1);

/** With its closing slash; empty for a bare name. */
export const folderOf = (path: string): string => path.slice(0, lastSlash(path) + 1);

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/\\])\.[^./\\]+$/, '');

export function hasExtension(name: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => extension === '*' || name.toLowerCase().endsWith(`.${extension}`));
}

/** What a typed name or path means in a folder. */
export function resolvePath(folder: string, typed: string, separator: string): string {
  if (/^([/\\]|[a-z]:[/\\])/i.test(typed)) return typed;
  return folder.endsWith(separator) ? folder + typed : folder + separator + typed;
}
