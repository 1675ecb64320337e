import { statSync } from 'node:fs';

/** Whether both names lead to one ordinary file, through links too. */
export function isSameFile(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  try {
    const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

/** A file, and for a Shapefile its other parts. */
export function filesOf(path: string | undefined): (string | undefined)[] {
  if (!path || !/\.shp$/i.test(path)) return [path];
  const extensions = ['dbf', 'shx', 'prj', 'cpg'].flatMap((extension) => [extension, extension.toUpperCase()]);
  return [path, ...extensions.map((extension) => path.slice(0, -3) + extension)];
}
