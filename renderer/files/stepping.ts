import { useEffect, useState } from 'react';
import type { OpenRequest } from '../../host/contract.ts';
import { currentConfiguration, useDocument } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { notify } from '../store/notifications.ts';
import { openFile } from './open.ts';

/** What "Next image" steps through: the images that the open file describes, or else those of its image's folder. */
interface Sequence {
  readonly within: 'file' | 'folder';
  readonly requests: readonly OpenRequest[];
  readonly position: number;
}

async function currentSequence(): Promise<Sequence> {
  const { request, described } = useFile.getState();
  if (request?.image !== undefined && described?.path === request.path) {
    const requests = described.images.map((image) => ({ ...request, image }));
    return { within: 'file', requests, position: described.images.indexOf(request.image) };
  }
  const { images, position } = await host().listFolderImages();
  return { within: 'folder', requests: images.map(({ path }) => ({ path })), position };
}

export const canStep = (): boolean =>
  Boolean(currentConfiguration().image.file || useFile.getState().request?.image !== undefined);

export async function stepImage(step: 1 | -1): Promise<void> {
  const { within, requests, position } = await currentSequence();
  const next = requests[position + step];
  if (next) await openFile(next);
  else notify({ kind: 'info', message: `There is no ${step > 0 ? 'later' : 'earlier'} image in this ${within}.` });
}

/** Such as "2 of 12". Undefined where there is nowhere to step to. */
export function usePlaceInSequence(): string | undefined {
  const key = useDocument(({ generation, configuration }) => `${generation} ${configuration.image.file}`);
  const [place, setPlace] = useState<string>();
  useEffect(() => {
    let wanted = true;
    const show = ({ requests: { length }, position }: Sequence) =>
      wanted && setPlace(length > 1 && position >= 0 ? `${position + 1} of ${length}` : undefined);
    // A folder that cannot be listed is reported when the user tries to step through it.
    currentSequence().then(show, () => wanted && setPlace(undefined));
    return () => void (wanted = false);
    // oxlint-disable-next-line react/exhaustive-effect-dependencies -- the sequence is read from the stores
  }, [key]);
  return place;
}
