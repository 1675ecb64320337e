import type { Collector } from './collector.ts';
import { baseName, portablePath, withoutExtension } from '../paths.ts';
import { ChoiceError } from '../types.ts';
import { counted, listed, quoted } from '../wording.ts';

export interface AnnotatedImage {
  readonly name: string;
  /** Tells images of one name apart. */
  readonly id: string;
  readonly shapes: number;
}

/** The items that `wanted` names: in full, or else without folder, extension or letter case. */
function matching<T>(items: readonly T[], nameOf: (item: T) => string, wanted: string): T[] {
  const bare = (name: string) => withoutExtension(baseName(name));
  for (const form of [portablePath, baseName, bare, (name: string) => bare(name).toLowerCase()]) {
    const target = form(wanted);
    const found = items.filter((item) => form(nameOf(item)) === target);
    if (found.length > 0) return found;
  }
  return [];
}

/** The image that the options name, or the only one. Otherwise the user has to choose. */
export function chooseImage<T extends AnnotatedImage>(images: readonly T[], collector: Collector): T {
  const wanted = collector.choice('image');
  if (images.length === 0) collector.fail('The file lists no image.');
  if (wanted === undefined && images.length === 1) return images[0];

  const holders = new Map<string, number>();
  for (const { name } of images) holders.set(name, (holders.get(name) ?? 0) + 1);
  const valueOf = ({ name, id }: T) => (name && holders.get(name) === 1 ? name : `${name}#${id}`);
  let problem = `The file annotates ${images.length} images.`;
  if (wanted !== undefined) {
    const named = matching(images, valueOf, wanted).filter(
      (image) => !wanted.includes('#') || valueOf(image).endsWith(wanted),
    );
    const found = named.length > 0 ? named : images.filter((image) => image.id === wanted);
    if (found.length === 1) return found[0];
    problem = `${found.length > 0 ? 'More than one' : 'No'} image in the file is called ${quoted(wanted)}.`;
  }
  const choices = images.map((image) => ({ value: valueOf(image), detail: counted(image.shapes, 'shape') }));
  const names = listed(
    choices.map(({ value }) => value),
    20,
  );
  throw new ChoiceError(`${problem} Choose one with --image: ${names}.`, 'image', choices, collector.place);
}

/** The layer that the options name, or else the first, with a warning that names the others. */
export function chooseLayer(layers: readonly string[], collector: Collector): string {
  const wanted = collector.choice('layer');
  if (wanted !== undefined) {
    const [found] = matching(layers, (name) => name, wanted);
    return found ?? collector.fail(`There is no layer ${quoted(wanted)}. The layers are ${listed(layers, 20)}.`);
  }
  if (layers.length > 1) {
    collector.warn(`Read the layer ${quoted(layers[0])}. Choose another with --layer: ${listed(layers.slice(1), 20)}.`);
  }
  return layers[0];
}
