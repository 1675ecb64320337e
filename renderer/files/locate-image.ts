import { baseName } from '../../core/formats/paths.ts';
import { IMAGE_EXTENSIONS, readImageHeader } from '../../core/images/header.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { notify } from '../store/notifications.ts';
import { choosePath } from './choose-path.tsx';

export const IMAGE_FILTER = { name: 'Images', extensions: IMAGE_EXTENSIONS };

/** Links the document to an image that the user chooses, because it has none or its own has moved. */
export async function locateImage(): Promise<void> {
  const former = currentConfiguration().image;
  const chosen = await choosePath({
    mode: 'open',
    title: former.file ? `Locate ${baseName(former.file)}` : 'Choose an image',
    defaultPath: useFile.getState().state?.path ?? undefined,
    filters: [IMAGE_FILTER],
  });
  if (chosen === undefined) return;
  const { path, bytes } = await host().readImage({ file: chosen });
  const { width, height } = readImageHeader(bytes, baseName(path));
  commit([{ kind: 'settings', settings: { image: { file: path, width, height } } }], 'Link image');
  if (former.width && former.height && (former.width !== width || former.height !== height)) {
    notify({
      kind: 'warning',
      message: 'The regions may not line up with this image',
      details: [`They were drawn on ${former.width} × ${former.height} pixels, and it has ${width} × ${height}.`],
    });
  }
}
