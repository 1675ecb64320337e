import { create } from 'zustand';
import type { Point } from '../../core/geometry/types.ts';
import type { WandSettings } from '../../core/tracing/settings.ts';
import type { Traced } from '../../core/tracing/traced.ts';
import { useImage } from '../image/store.ts';
import { currentConfiguration } from '../store/document.ts';
import { notify, notifyError } from '../store/notifications.ts';
import { commitDrawn } from '../tools/commit-drawn.ts';
import { useToolSettings } from '../tools/settings.ts';
import { WandClient } from './wand-client.ts';

export const MOST_TOLERANCE = 150;

export const useWandSettings = create<WandSettings>(() => ({ tolerance: 18, fillMarks: true }));
export const useWandPreview = create<{ readonly traced?: Traced }>(() => ({}));

let client: WandClient | undefined;
/** Where the preview should be. Only the latest place is traced, however fast the pointer moves. */
let aim: Point | undefined;
let isPreviewQueued = false;
let queue = Promise.resolve();

useImage.subscribe(({ pyramid }) => {
  if (client?.pyramid === pyramid) return;
  client?.close();
  client = undefined;
  previewAt(undefined);
});
useWandSettings.subscribe(() => aim && previewAt(aim));

function enqueue(work: () => Promise<void>): void {
  queue = queue.then(work).catch((error: unknown) => {
    const imageChanged = error instanceof DOMException && error.name === 'AbortError';
    if (!imageChanged) notifyError(error);
  });
}

async function trace(at: Point, withNeighbours: boolean): Promise<Traced | undefined> {
  const { pyramid, transform } = useImage.getState();
  if (!pyramid || !transform) return undefined;
  const regions = withNeighbours ? currentConfiguration().regions : [];
  const neighbours = regions.filter(({ hidden }) => !hidden).map(({ geometry }) => geometry);
  client ??= new WandClient(pyramid);
  return client.select({ at, settings: useWandSettings.getState(), neighbours, transform });
}

export function previewAt(at: Point | undefined): void {
  aim = at;
  if (!at) useWandPreview.setState({}, true);
  if (!at || isPreviewQueued) return;
  isPreviewQueued = true;
  enqueue(async () => {
    isPreviewQueued = false;
    const traced = aim && (await trace(aim, false));
    if (aim) useWandPreview.setState({ traced });
  });
}

export function makeRegionAt(at: Point): void {
  const { pyramid } = useImage.getState();
  if (!pyramid) return notify({ kind: 'info', message: 'The wand needs an image to trace.' });
  aim = undefined;
  enqueue(async () => {
    if (pyramid !== useImage.getState().pyramid) return;
    const { avoidOverlap, mode } = useToolSettings.getState();
    const traced = await trace(at, avoidOverlap && mode !== 'hole');
    useWandPreview.setState({}, true);
    if (traced) commitDrawn(traced.geometry, { label: 'Magic wand', color: traced.color });
  });
}
