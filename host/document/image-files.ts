import { basename, dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import type { Configuration } from '../../core/document/configuration.ts';
import { InputError } from '../../core/errors.ts';
import { decodeText } from '../../core/formats/decode.ts';
import { baseName, portablePath } from '../../core/formats/paths.ts';
import { type Georeference, readWorldFile, worldFilePaths } from '../../core/images/georeference.ts';
import { imageFormatOf } from '../../core/images/header.ts';
import type { ImageFile } from '../contract.ts';
import { Refusal } from '../failure.ts';
import { type Access, isWithin } from '../files/access.ts';
import { followLinks, writeAtomically } from '../files/atomic-file.ts';
import { isFile, readFileBytes, readFileStart } from '../files/read-file.ts';
import { isReadableFile } from '../files/siblings.ts';

/** Where data sets keep their images, seen from the annotations. */
const USUAL_FOLDERS = ['.', 'images', '../images', '../JPEGImages'];
/** An address, a Windows drive or a network share. */
const FOREIGN = /^(?:[a-z][a-z\d+.-]*:\/|\/\/)/i;

export async function isImageFile(path: string): Promise<boolean> {
  return imageFormatOf(await readFileStart(path, 12)) !== undefined;
}

/** The file that a link means: the one it names or, if it has been moved, one of that name near the document. */
export async function findImage(link: string, folder: string | null, access: Access): Promise<string | undefined> {
  const nearby = folder === null ? [] : USUAL_FOLDERS.map((usual) => join(folder, usual, baseName(link)));
  for (const path of [linkedPath(link, folder), ...nearby]) {
    if (path !== undefined && (await isReadableFile(path, access))) return path;
  }
  return undefined;
}

export async function readImage(link: string, folder: string | null, access: Access): Promise<ImageFile> {
  const path = await findImage(link, folder, access);
  if (path === undefined) {
    const named = linkedPath(link, folder);
    if (named !== undefined) await access.checkRead(named);
    throw new Refusal('not-found', 'The image was not found.', link);
  }
  if (!(await isImageFile(path))) throw new InputError('This is not a PNG, JPEG, WebP or TIFF image.', { file: path });
  return { path, bytes: await readFileBytes(path), georeference: await readGeoreference(path, access) };
}

/**
 * The configuration with its image link as it must read in a file at `target`. An image in one of the app's own
 * folders would not stay there, so it is copied beside the target.
 */
export async function relinked(
  configuration: Configuration,
  from: { folder: string | null; access: Access; ownFolders: readonly string[] },
  target: string,
): Promise<Configuration> {
  const link = configuration.image.file;
  if (!link) return configuration;
  const folder = await followLinks(dirname(resolve(target)));
  if (folder === from.folder && !isAbsolute(link)) return configuration;
  const found = await findImage(link, from.folder, from.access);
  const isOwn = found !== undefined && from.ownFolders.some((own) => isWithin(own, found));
  const image = isOwn ? await copyImage(found, folder, from.access) : (found ?? linkedPath(link, from.folder));
  if (image === undefined) return configuration;
  // A missing image keeps a link that nothing better is known for.
  if (found === undefined && (isAbsolute(link) || from.ownFolders.some((own) => isWithin(own, image)))) {
    return configuration;
  }
  const file = relative(folder, join(await followLinks(dirname(image)), basename(image))).replaceAll(sep, '/');
  return { ...configuration, image: { ...configuration.image, file } };
}

function linkedPath(link: string, folder: string | null): string | undefined {
  const path = portablePath(link);
  const isLocalDrive = process.platform === 'win32' && /^[a-z]:\//i.test(path);
  // Windows signs in to a share as soon as it is named, so a link may lead only to the document's own.
  const isOwnShare = folder !== null && sep === '\\' && parse(resolve(path)).root === parse(folder).root;
  if (FOREIGN.test(path) && !isLocalDrive && !(path.startsWith('//') && isOwnShare)) return undefined;
  if (isAbsolute(path)) return resolve(path);
  return folder === null ? undefined : resolve(folder, path);
}

async function findWorldFile(image: string, access: Access): Promise<string | undefined> {
  for (const path of worldFilePaths(image)) if (await isReadableFile(path, access)) return path;
  return undefined;
}

async function readGeoreference(image: string, access: Access): Promise<Georeference | null> {
  const path = await findWorldFile(image, access);
  return path === undefined ? null : readWorldFile(decodeText(await readFileBytes(path), { file: path }), path);
}

/** Reuses an earlier copy, and never replaces a different file of the same name. */
async function copyImage(image: string, folder: string, access: Access): Promise<string> {
  const bytes = await readFileBytes(image);
  const { name, ext } = parse(image);
  for (let n = 1; ; n++) {
    const copy = join(folder, n === 1 ? name + ext : `${name}-${n}${ext}`);
    await access.checkRead(copy);
    if (!(await isFile(copy))) await writeAtomically(copy, [bytes]);
    else if (Buffer.compare(bytes, await readFileBytes(copy)) !== 0) continue;
    const worldFile = await findWorldFile(image, access);
    if (worldFile !== undefined && (await findWorldFile(copy, access)) === undefined) {
      await access.checkRead(worldFilePaths(copy)[0]);
      await writeAtomically(worldFilePaths(copy)[0], [await readFileBytes(worldFile)]);
    }
    return copy;
  }
}
