import type { ImageLink } from '../../core/document/configuration.ts';
import { messageOf } from '../../core/errors.ts';
import type { Georeference } from '../../core/images/georeference.ts';
import { type ImageHeader, readImageHeader } from '../../core/images/header.ts';
import { checkImageSize } from '../../core/images/pixels.ts';
import { placeImage } from '../../core/images/placement.ts';
import { locateImage } from '../files/locate-image.ts';
import { baseName } from '../../core/formats/paths.ts';
import { currentConfiguration, useDocument } from '../store/document.ts';
import { host } from '../store/host.ts';
import { dismiss, notify } from '../store/notifications.ts';
import { setProgress } from '../store/status.ts';
import { runJob } from './job.ts';
import type { PyramidRequest } from './pyramid-worker.ts';
import { closePyramid, type Pyramid } from './pyramid.ts';
import { useImage } from './store.ts';

interface Source {
  readonly file: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly georeference: Georeference | null;
}

const KEYS = { image: 'image', placement: 'image.placement' };

let loading = new AbortController();
let described: { header: ImageHeader; georeference: Georeference | undefined } | undefined;

/** Keeps `useImage` in step with the open document, until the function returned is called. */
export function followImage(): () => void {
  void load(currentConfiguration().image);
  const stop = useDocument.subscribe(({ configuration, generation }, before) => {
    const [now, then] = [configuration.image, before.configuration.image];
    if (generation !== before.generation || now.file !== then.file || now.data !== then.data) void load(now);
    else if (now !== then || configuration.yAxis !== before.configuration.yAxis) place();
  });
  return () => {
    stop();
    unload();
  };
}

function unload(): void {
  loading.abort();
  loading = new AbortController();
  described = undefined;
  const { pyramid } = useImage.getState();
  useImage.setState({ status: 'none' }, true);
  if (pyramid) closePyramid(pyramid);
  setProgress(KEYS.image, undefined);
  Object.values(KEYS).forEach(dismiss);
}

async function load(link: ImageLink): Promise<void> {
  unload();
  if (!link.data && !link.file) return;
  const { signal } = loading;
  const onProgress = (fraction?: number) => setProgress(KEYS.image, { label: 'Loading the image', fraction });
  useImage.setState({ status: 'loading' });
  onProgress();
  try {
    const source = await readSource(link);
    signal.throwIfAborted();
    const header = readImageHeader(source.bytes, source.file);
    // As in GDAL, a GeoTIFF's own tags come before a world file.
    described = { header, georeference: header.georeference ?? source.georeference ?? undefined };
    place();
    checkImageSize(header, source.file);
    const pyramid = await decode({ file: source.file, bytes: source.bytes, header }, signal, onProgress);
    useImage.setState({ status: 'ready', pyramid });
  } catch (error) {
    if (signal.aborted) return;
    useImage.setState({ status: 'failed' });
    notify({
      kind: 'warning',
      key: KEYS.image,
      message: 'The image cannot be shown',
      details: [messageOf(error)],
      actions: [{ label: 'Locate image…', run: locateImage }],
    });
  }
  setProgress(KEYS.image, undefined);
}

/** A link is only ever a path for the host to check, or bytes: the page never hands it to the browser as a URL. */
async function readSource({ file = '', data }: ImageLink): Promise<Source> {
  if (data) return { file: 'The embedded image', bytes: fromBase64(data), georeference: null };
  const { path, bytes, georeference } = await host().readImage({ file });
  return { file: baseName(path), bytes: bytes as Uint8Array<ArrayBuffer>, georeference };
}

function fromBase64(data: string): Uint8Array<ArrayBuffer> {
  const text = atob(data);
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

function place(): void {
  if (!described) return;
  const { transform, box, warning } = placeImage(described.header, described.georeference, currentConfiguration());
  useImage.setState({ transform, box });
  if (warning) notify({ kind: 'warning', key: KEYS.placement, message: warning });
  else dismiss(KEYS.placement);
}

function decode(
  request: PyramidRequest,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Pyramid> {
  const worker = new Worker(new URL('./pyramid-worker.ts', import.meta.url), { type: 'module' });
  const options = { signal, onProgress, transfer: [request.bytes.buffer] };
  return runJob<Pyramid>(worker, request, options).finally(() => worker.terminate());
}
