import { basename, dirname, join } from 'node:path';
import { type Access, succeeds } from './access.ts';
import { isFile, readFileBytes } from './read-file.ts';

export async function isReadableFile(path: string, access: Access): Promise<boolean> {
  return (await succeeds(access.checkRead(path))) && isFile(path);
}

/** Lets a reader fetch the other files of a Shapefile, and nothing outside its folder. */
export function siblingReader(path: string, access: Access): (name: string) => Promise<Uint8Array | undefined> {
  return async (name) => {
    const sibling = join(dirname(path), basename(name));
    return (await isReadableFile(sibling, access)) ? readFileBytes(sibling) : undefined;
  };
}
