import { basename, dirname, join, parse } from 'node:path';
import { createConfiguration } from '../../core/document/configuration.ts';
import { InputError } from '../../core/errors.ts';
import { readDocument } from '../../core/formats/read.ts';
import { frameOf } from '../../core/images/georeference.ts';
import { readImageHeader } from '../../core/images/header.ts';
import type { Imported, OpenRequest } from '../contract.ts';
import { Refusal } from '../failure.ts';
import { type Access, isWithin } from '../files/access.ts';
import { followLinks } from '../files/atomic-file.ts';
import { readFileBytes } from '../files/read-file.ts';
import { isReadableFile, siblingReader } from '../files/siblings.ts';
import { createDigest } from './digest.ts';
import { findImage, isImageFile, readImage } from './image-files.ts';
import { isRicher, type Origin, UNTITLED } from './origin.ts';
import { holdsOnlyQuery } from './query-files.ts';

/** What the annotations beside an image may be called, ours first. */
const ANNOTATION_ENDINGS = ['.cardirect.xml', '.xml', '.json', '.geojson'];

export interface Loaded extends Imported {
  readonly origin: Origin;
}

export interface Surroundings {
  readonly access: Access;
  /** The examples and the copies of dropped files. Nothing is saved into these. */
  readonly ownFolders: readonly string[];
}

export async function loadFile(request: OpenRequest, surroundings: Surroundings): Promise<Loaded> {
  await surroundings.access.checkRead(request.path);
  const isPicture = !request.mask && (await isImageFile(request.path));
  return (isPicture ? loadImage : loadDocument)(request, surroundings);
}

export async function loadDocument({ path, ...options }: OpenRequest, surroundings: Surroundings): Promise<Loaded> {
  const { access, ownFolders } = surroundings;
  await access.checkRead(path);
  const bytes = await readFileBytes(path);
  if (holdsOnlyQuery(bytes, path))
    throw new Refusal('stored-query', 'This is a stored query, not a document with regions.', path);
  const sibling = siblingReader(path, access);
  const read = await readDocument(bytes, { ...options, file: path, sibling });
  const { configuration, format, warnings, lines, encoding } = read;
  const linkFolder = await followLinks(dirname(path));
  const canSave = format === 'xml' && !ownFolders.some((own) => isWithin(own, linkFolder));
  const digest = canSave ? createDigest().update(bytes).digest('hex') : null;
  const origin = { path, format, digest, isRicher: isRicher(read), linkFolder };
  return { configuration, warnings, lines, encoding, origin };
}

async function loadImage(request: OpenRequest, surroundings: Surroundings): Promise<Loaded> {
  const { path } = request;
  const { dir, name, base } = parse(path);
  const linkFolder = await followLinks(dir);
  const warnings: string[] = [];
  for (const ending of ANNOTATION_ENDINGS) {
    try {
      const annotations = await loadAnnotations({ ...request, path: join(dir, name + ending) }, base, surroundings);
      if (annotations) return { ...annotations, warnings: [...warnings, ...annotations.warnings] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`The file of the same name beside the image was not opened. ${error.message}`);
    }
  }
  const { bytes, georeference } = await readImage(base, linkFolder, surroundings.access);
  const header = readImageHeader(bytes, path);
  // As in GDAL, a GeoTIFF's own tags come before its world file.
  const frame = frameOf(header.georeference ?? georeference ?? undefined);
  const image = { file: base, width: header.width, height: header.height };
  const configuration = createConfiguration({ name, image, ...frame });
  return { configuration, warnings, lines: [], origin: { ...UNTITLED, path, isRicher: true, linkFolder } };
}

/** Undefined if there is no such file, or if it belongs to another image of the same name, as a.xml may to a.jpg. */
async function loadAnnotations(request: OpenRequest, image: string, surroundings: Surroundings) {
  if (!(await isReadableFile(request.path, surroundings.access))) return undefined;
  const loaded = await loadDocument(request, surroundings);
  const link = loaded.configuration.image;
  const linked = link.file && (await findImage(link.file, loaded.origin.linkFolder, surroundings.access));
  if (linked) return basename(linked) === image ? loaded : undefined;
  return { ...loaded, configuration: { ...loaded.configuration, image: { ...link, file: image } } };
}
